/** A codec throws this when the user's maker refuses its arguments. The input is then discarded. */
export class Unmade {
  constructor(
    /** This is the name of the member of `using`, or of the call of `draw`. */
    readonly member: string,
    /** This is a phrase such as "threw RangeError: Not an amount", or "rejected `lines[0].count`: Too small". */
    readonly reason: string,
    /** Discards are counted by member and by this, so it should leave out what varies from input to input. */
    readonly kind: string = reason,
  ) {}
}
