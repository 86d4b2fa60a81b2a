// A narrower type may ask for more than its maker promises, as `Sized<Email, 1, 20>` does. Only a check can keep to that.
import type { FormatName, Limit, Made } from "../schema.js";
import { languageOf } from "./languages.js";
import { SWAP, Unfit } from "./unfit.js";

function countOf(value: unknown): number {
  const { length, size, byteLength } = Object(value);
  return length ?? size ?? byteLength ?? Object.keys(Object(value)).length;
}

function testOf({ name, values }: Limit, made: Made): (value: unknown) => boolean {
  if (name === "Matching" || name === "Format") {
    const [text] = values;
    const node =
      name === "Format"
        ? ({ kind: "format", name: text as FormatName } as const)
        : ({ kind: "matching", pattern: text } as const);
    const language = languageOf(node, 0, Number.POSITIVE_INFINITY);
    return (value) => language.has(Array.from(String(value), (one) => one.codePointAt(0) as number));
  }
  if (Number(values[0]) > Number(values[1]))
    throw new Unfit(made, `has no value, since nothing is from ${values[0]} to ${values[1]}`, SWAP);
  return (value) => {
    const own = name === "Sized" ? countOf(value) : (value as number | bigint);
    const [low, high] = values.map((bound) => (typeof own === "bigint" ? BigInt(bound) : Number(bound)));
    return low <= own && own <= high && (name !== "Int" || Number.isInteger(own));
  };
}

/** A value must keep all the limits of one of the alternatives. */
export function limitsTest(
  node: Made,
  alternatives: readonly (readonly Limit[])[],
): (value: unknown) => boolean {
  try {
    const tests = alternatives.map((limits) => limits.map((limit) => testOf(limit, node)));
    return (value) => tests.some((all) => all.every((keeps) => keeps(value)));
  } catch (error) {
    throw error instanceof Unfit ? new Unfit(node, error.problem, error.remedy) : error;
  }
}
