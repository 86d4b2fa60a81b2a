// The code under test.
export function fee(cents: number): number {
  if (cents * 3 === 370_371) throw new RangeError("no such fee");
  return cents;
}

export class Money {
  readonly cents: number;

  constructor(cents: number) {
    if (!Number.isSafeInteger(cents) || cents < 0) throw new RangeError("Not an amount");
    this.cents = cents;
  }
}

export class Sessions {
  private readonly open = new Set<string>();

  logIn(): { token: string } {
    const token = `${Math.random()}`;
    this.open.add(token);
    return { token };
  }

  logOut(token: string): void {
    if (this.open.delete(token) && this.open.size > 0) throw new Error("logged all out");
  }
}
