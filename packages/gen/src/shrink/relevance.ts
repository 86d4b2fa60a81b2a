// Tells the arguments of a failure that matter from those for which any value would do.

import { fieldValues, int, type Value } from "@pun-lang/interpreter";
import { Drawer } from "../draw/drawer.js";
import { fits } from "../input/fits.js";
import { mendedValue } from "../input/limits.js";
import type { Input } from "../input/measure.js";
import { Random } from "../input/random.js";
import type { Problem } from "../problem.js";
import type { Trying } from "./state.js";

const RANDOM_TRIES = 200;
const MOST_SUSPECTS = 400;
const DEFAULT_EFFORT = 300_000_000;

export interface RelevanceOptions {
  /** The failing run computed these values, such as the sides of its comparison. They are tried first. */
  readonly seen?: readonly Value[];
  /** The code under test holds these values, beside the problem's literals. */
  readonly constants?: readonly Value[];
  /** This gives values for the argument at that position with which the input is likely to pass. */
  readonly solve?: (at: number, drawer: Drawer) => Iterable<Value>;
  /** The runs for one argument may take this many steps. Past that nothing has been shown, so it is taken to matter. */
  readonly effort?: number;
  /** Once this is true, the arguments that are left are taken to matter. */
  readonly interrupted?: () => boolean;
}

/** Gives the values, the parts of them, and the integers on either side of those. */
function suspectsAmong(values: readonly Value[]): Value[] {
  const parts = [...values];
  for (const part of parts) {
    if (parts.length >= MOST_SUSPECTS) break;
    if (typeof part === "object" && part.tag.data.notation !== "float") parts.push(...fieldValues(part));
  }
  const neighbours = parts.flatMap((part) =>
    typeof part === "number" || typeof part === "bigint" ? [int.add(part, 1), int.subtract(part, 1)] : [],
  );
  return [...new Set([...parts, ...neighbours])];
}

/** Gives values for one argument, the likeliest to pass first. */
function* alternatives(
  problem: Problem,
  input: Input,
  at: number,
  { seen = [], constants = [], solve }: RelevanceOptions,
): Generator<Value> {
  const shape = problem.shapes[at];
  yield* input.filter((_, other) => problem.shapes[other] === shape);
  const suspects = suspectsAmong([...seen, ...input, ...problem.literals, ...constants]);
  yield* suspects.filter((value) => fits(value, shape));

  const drawer = new Drawer(problem, new Random(""));
  yield* solve?.(at, drawer) ?? [];

  const { integers } = problem.anatomy(input);
  for (let tries = 0; tries < RANDOM_TRIES; tries++) {
    drawer.begin(8, tries % 2 === 0 ? integers : []);
    yield drawer.value(shape, drawer.random.scaled(12));
  }
}

function* matters(problem: Problem, input: Input, at: number, options: RelevanceOptions): Trying<boolean> {
  const { effort = DEFAULT_EFFORT, interrupted } = options;
  let spent = 0;
  for (const value of alternatives(problem, input, at, options)) {
    if (spent > effort || interrupted?.()) return true;
    const before = problem.work;
    if (!(yield input.with(at, mendedValue(value, problem.shapes[at])))) return true;
    spent += problem.work - before;
  }
  return false;
}

/** For each argument of a failing input, gives false if every other value that was tried in its place failed too. */
export function* relevance(
  problem: Problem,
  input: Input,
  options: RelevanceOptions = {},
): Trying<boolean[]> {
  const answers: boolean[] = [];
  for (const at of input.keys()) answers.push(yield* matters(problem, input, at, options));
  return answers;
}
