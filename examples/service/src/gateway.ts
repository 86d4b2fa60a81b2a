export interface Gateway {
  /** A second charge with the same key does nothing. */
  charge(key: string, cents: number): Promise<void>;
  /** Gives back the charge with this key, if there is one. */
  refund(key: string): Promise<void>;
}

export class FakeGateway implements Gateway {
  readonly charges = new Map<string, number>();

  get balance(): number {
    return [...this.charges.values()].reduce((sum, cents) => sum + cents, 0);
  }

  async charge(key: string, cents: number): Promise<void> {
    if (!this.charges.has(key)) this.charges.set(key, cents);
  }

  async refund(key: string): Promise<void> {
    this.charges.delete(key);
  }
}
