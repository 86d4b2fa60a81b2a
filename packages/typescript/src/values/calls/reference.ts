// How an argument refers to an earlier result.
//
// Each call has a label, and a reference asks for one. It gets the latest result with that label, or else with the nearest
// label below. That choice is the same whichever other calls are removed, as a position in the sequence would not be.
import type { Source } from "../../services.js";
import { isPlainObject } from "../recipe.js";

/** There are so many labels. Finding a result takes no more steps than this, however long the sequence is. */
export const LABELS = 32;

export interface Link {
  /** The first of these that has a result serves. */
  readonly sources: readonly Source[];
  readonly label: number;
  /** This chooses among the items of an array. */
  readonly item: number;
}

/** This stands among the arguments of a call until that is applied to a target. */
export class Reference {
  constructor(
    /** There is none if the drawn value is to be used whatever has been returned. */
    readonly link: Link | undefined,
    /** This serves while there is no result. Without it, the call is skipped. */
    readonly drawn: { readonly value: unknown } | undefined,
    /** Whether a result is within what the type says beyond TypeScript's reach, such as the bounds of an `Int`. */
    readonly fits: (value: unknown) => boolean,
    readonly brand: string | undefined,
  ) {}
}

/** Gives the arguments with a value for each reference. Whatever holds none stays the same object. */
export function filled(
  args: readonly unknown[],
  fill: (reference: Reference, inner: (value: unknown) => unknown) => unknown,
): unknown[] {
  const met = new Set<unknown>();
  const visit = (value: unknown): unknown => {
    if (value instanceof Reference) return fill(value, visit);
    const isArray = Array.isArray(value);
    if (!(isArray || isPlainObject(value)) || met.size === met.add(value).size) return value;
    const before: unknown[] = isArray ? value : Object.values(value);
    const after = before.map(visit);
    if (after.every((part, at) => Object.is(part, before[at]))) return value;
    return isArray ? after : Object.fromEntries(Object.keys(value).map((key, at) => [key, after[at]]));
  };
  return args.map(visit);
}
