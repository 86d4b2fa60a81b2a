import { Checker, type Failure, type PropertyResult } from "@pun-lang/runner";
import { type Place, placeOf } from "@pun-lang/syntax";
import type { Program } from "@pun-lang/types";
import { heapUsed } from "./heap.js";
import { refuseJavaScript } from "./results.js";

/** A property of a pun file, for any test framework to run. */
export interface PropertyTest {
  readonly name: string;
  /** Throws unless the property passes. By default the seed is random, and there are 10,000 tests. */
  readonly check: (options?: { readonly seed?: number; readonly tests?: number }) => void;
}

const at = ({ file, line, column }: Place): string => `${file}:${line}:${column}`;

function explain({ arguments: args, falseParts, halt }: Failure): string[] {
  return [
    ...args.map(({ name, value }) => `  ${name} = ${value}`),
    ...falseParts.flatMap((part) => [
      `${at(part)}: ${part.text} is false`,
      ...part.values.map(({ label, value }) => `  ${label}: ${value}`),
      ...(part.within ? [`  in ${part.within.call}`] : []),
    ]),
    ...(halt ? [`${at(halt.at)}: ${halt.message}`] : []),
  ];
}

function complaint(result: PropertyResult, place: Place, seed: number): string {
  const { name, tests, rejectedMost } = result;
  const after = `after ${tests} test${tests === 1 ? "" : "s"}, with seed ${seed}`;
  if (result.status === "failed")
    return [`${at(place)}: ${name} failed ${after}`, ...explain(result)].join("\n");
  const cause = rejectedMost ? `\n${at(rejectedMost)}: ${rejectedMost.text} rejected the most inputs` : "";
  return `${at(place)}: ${name} gave up ${after}${cause}`;
}

export function propertiesOf(program: Program): PropertyTest[] {
  let checker: Checker | undefined;
  return program.properties.map(({ name, span, test }) => ({
    name,
    check({ seed = Math.floor(Math.random() * 1_000_000), tests } = {}) {
      if (!Number.isSafeInteger(seed)) throw new RangeError("`seed` must be a whole number");
      refuseJavaScript(test, span, `\`${name}\``);
      checker ??= new Checker(program, { heapUsed });
      const result = checker.check(name, { seed, tests });
      if (result.status !== "passed") throw new Error(complaint(result, placeOf(span), seed));
    },
  }));
}
