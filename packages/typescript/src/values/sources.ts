// A value that a member of `using` made is shown as the call that made it.
import type { Tables } from "./callbacks.js";

/** A codec that is given these calls no class and no function of the user's, and gives a `MakerCall` instead. */
export class TablesForSource extends (Map as new (tables: Tables) => Tables) {}

export class MakerCall {
  constructor(
    /** This is source text, such as `new Money` or `Money.of`. */
    readonly callee: string,
    readonly args: readonly unknown[],
  ) {}
}

/** This is printed as it is. */
export class SourceText {
  constructor(readonly text: string) {}
}
