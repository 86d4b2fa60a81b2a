// The lines that follow a counterexample, for a failure that is true but would baffle its reader.
import { grouped } from "@pun-lang/node";
import type { Failure } from "@pun-lang/runner";
import { type Cause, OVERFLOW, thrownBy } from "../call/faults.js";
import { shown } from "./wording.js";

/** Nobody expects a test to be given a list or a text of this length. */
const LONG = 1000;
const LONGEST_QUOTE = 200;

export interface Evidence {
  readonly recipes: readonly unknown[];
  /** The types ask for a list or a text of this length. */
  readonly longestRequired: number;
  /** The names of the branded types among the arguments. */
  readonly brands: readonly string[];
  /** The arguments of an earlier call that was cut off. */
  readonly cutOff: string | undefined;
}

/** Gives the length of the longest list or text in the recipes, at any depth. */
function longestIn(values: readonly unknown[]): number {
  let longest = 0;
  const met = new Set(values);
  for (const value of met) {
    if (typeof value === "string") longest = Math.max(longest, value.length);
    if (typeof value !== "object" || value === null) continue;
    const parts = Object.values(value);
    longest = Math.max(longest, parts.length);
    for (const part of parts) met.add(part);
  }
  return longest;
}

function longListLine(length: number, thrown: Error | undefined): string {
  const spread =
    thrown?.message === OVERFLOW
      ? " A spread, as in `Math.max(...xs)`, or a recursion takes stack for each one."
      : "";
  return `This input has ${grouped(length)} items in one place. pun tries very long lists and texts on purpose.${spread} If the code need not handle them, cap the length with \`Sized\`.`;
}

/** `toStrictEqual` compares the types of two objects by reading `constructor`. */
function tripsOnConstructor(thrown: Error | undefined): boolean {
  if (!thrown || !/strictly equal|toStrictEqual/.test(thrown.message)) return false;
  const { actual, expected } = thrown as { actual?: unknown; expected?: unknown };
  const text = shown(actual);
  return /\bconstructor\\?"?\]?:/.test(text) && text === shown(expected);
}

export function explanations(
  { shrinkCutShort, flaky, foundBy }: Failure,
  cause: Cause,
  { recipes, longestRequired, brands, cutOff }: Evidence,
): string[] {
  const thrown = thrownBy(cause);
  const isDrawn = foundBy !== "example";
  const length = isDrawn ? longestIn(recipes) : 0;
  return [
    cause.kind === "escaped" && "Nothing handled the error. It comes from work that the body did not await.",
    length >= LONG && length > longestRequired && longListLine(length, thrown),
    isDrawn &&
      brands.length > 0 &&
      `The brand of ${brands.map((name) => `\`${name}\``).join(" and ")} is forged: pun drew a plain value, which has passed none of the checks that the brand stands for. Give the function or the schema that makes it in \`using\`.`,
    tripsOnConstructor(thrown) &&
      'The two values are equal. `toStrictEqual` tells types apart by `constructor`, so an own key "constructor" makes it fail. Use `toEqual`, or `assume` that there is no such key.',
    shrinkCutShort && "Shrinking was cut short, so a simpler input may fail too.",
    flaky === true &&
      "This is flaky: the same input did not always fail. The code may keep state between calls, or depend on time or chance. The runner's own hooks run once for the whole property: to reset state for each input, use the options `beforeEach` and `afterEach`.",
    cutOff !== undefined &&
      cause.kind !== "looped" &&
      `An earlier call was cut off in the middle, because it ran too long. If it left shared state half changed, that may explain this failure. Its arguments were ${cutOff.length > LONGEST_QUOTE ? `${cutOff.slice(0, LONGEST_QUOTE)}…` : cutOff}`,
  ].filter((line) => line !== false);
}
