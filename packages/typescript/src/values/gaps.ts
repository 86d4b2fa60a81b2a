// A list can always be empty, and a union has other members. So a property may pass though some maker never once made a
// value, or a schema never accepted some optional part. These are the gaps that a pass must own up to.

export class Gaps {
  /** By what was to be made, this holds why it first could not be. */
  private readonly refusals = new Map<string, string>();
  private readonly successes = new Set<string>();

  /** `subject` and `reason` make a sentence, as in "`Money`" and "threw RangeError". */
  refused(subject: string, reason: string): void {
    if (!this.refusals.has(subject)) this.refusals.set(subject, reason);
  }

  made(subject: string): void {
    this.successes.add(subject);
  }

  isOpen(subject: string): boolean {
    return !this.successes.has(subject);
  }

  get warnings(): string[] {
    return [...this.refusals]
      .filter(([subject]) => this.isOpen(subject))
      .map(([subject, reason]) => `No test had a value of ${subject}. It ${reason}`);
  }
}
