// The labels of `sometimes`, and how many tests have made each true.

export interface Label {
  tests: number;
  /** Its stack starts at the first call with this label. There is none if no input has reached that. */
  place: Error | undefined;
}

export class Labels {
  readonly byName = new Map<string, Label>();

  /** Makes a label known, so that it is missed if it is never true. */
  expect(name: string): Label {
    const label = this.byName.get(name) ?? { tests: 0, place: undefined };
    this.byName.set(name, label);
    return label;
  }

  /** Counts a test that passed. A discarded input proves nothing. */
  count(met: Iterable<string>): void {
    for (const name of met) this.expect(name).tests++;
  }

  get unmet(): [name: string, label: Label][] {
    return [...this.byName].filter(([, { tests }]) => tests === 0);
  }

  get hasUnmet(): boolean {
    return this.byName.size > 0 && this.unmet.length > 0;
  }

  get counts(): Record<string, number> | undefined {
    const entries = Array.from(this.byName, ([name, { tests }]) => [name, tests]);
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  }
}
