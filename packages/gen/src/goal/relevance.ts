// Tells the arguments of a failure that matter from those for which any value would do.
import { fieldValues, int, type Value } from "@pun-lang/interpreter";
import { constantOf } from "@pun-lang/interpreter/internal";
import { FLOAT } from "@pun-lang/types/internal";
import { Drawer } from "../draw/drawer.js";
import { SmallValues } from "../draw/small.js";
import { fits } from "../input/fits.js";
import type { Input } from "../input/measure.js";
import { Random } from "../input/random.js";
import { atRandom, simplestFirst } from "../narrow/choose.js";
import { Narrowing } from "../narrow/narrow.js";
import type { Subject } from "./subject.js";

const RANDOM_TRIES = 200;
const MOST_SUSPECTS = 400;

/** Each attempt to solve for a pass has twice the room of the one before, in constructors. */
const ROOMS = [0, 2, 4, 8, 16, 32, 64, 128, 256];
const STEPS_PER_ATTEMPT = 20_000;
const SOLUTIONS_PER_ATTEMPT = 4;

/** In steps, for each argument. Past it nothing has been shown, so the argument is taken to matter. */
const EFFORT = 300_000_000;

export interface RelevanceOptions {
  /** Values that the failing run computed, such as the sides of its comparison. They are tried first. */
  readonly seen?: readonly Value[];
  readonly interrupted?: () => boolean;
}

/** The values, the parts of them, and the integers on either side of those. */
function suspectsAmong(values: readonly Value[]): Value[] {
  const parts = [...values];
  for (const part of parts) {
    if (parts.length >= MOST_SUSPECTS) break;
    if (typeof part === "object" && part.tag.data !== FLOAT) parts.push(...fieldValues(part));
  }
  const neighbours = parts.flatMap((part) =>
    typeof part === "number" || typeof part === "bigint" ? [int.add(part, 1), int.subtract(part, 1)] : [],
  );
  return [...new Set([...parts, ...neighbours])];
}

/** Values for one argument, the likeliest to pass first. */
function* alternatives(subject: Subject, input: Input, at: number, seen: readonly Value[]): Generator<Value> {
  const shape = subject.shapes[at];
  const drawer = new Drawer(subject, new Random(""));
  const anatomy = subject.anatomy(input);
  const constants = subject.code.flatMap((core) => (core.kind === "constant" ? [constantOf(core)] : []));
  yield* input.filter((_, other) => subject.shapes[other] === shape);
  yield* suspectsAmong([...seen, ...input, ...subject.literals, ...constants]).filter((value) =>
    fits(value, shape),
  );

  for (const [index, room] of anatomy.whole && shape.kind !== "function" ? ROOMS.entries() : []) {
    drawer.begin(room, anatomy.integers);
    const narrowing = new Narrowing(subject, drawer, {
      aim: "pass",
      start: input.map((value, other) => (other === at ? room : { value })),
      room,
      maxSteps: STEPS_PER_ATTEMPT,
      policy: index % 2 === 0 ? simplestFirst(new SmallValues(subject)) : atRandom(drawer),
    });
    for (let count = 0; count < SOLUTIONS_PER_ATTEMPT; count++) {
      const solution = narrowing.next();
      if (solution === undefined) break;
      yield solution[at];
    }
  }

  for (let tries = 0; tries < RANDOM_TRIES; tries++) {
    drawer.begin(8, tries % 2 === 0 ? anatomy.integers : []);
    yield drawer.value(shape, drawer.random.scaled(12));
  }
}

/** For each argument, false if every other value that was tried in its place failed too. */
export function whichMatter(
  subject: Subject,
  input: Input,
  fails: (input: Input) => boolean,
  { seen = [], interrupted }: RelevanceOptions = {},
): boolean[] {
  return input.map((_, at) => {
    let steps = 0;
    for (const value of alternatives(subject, input, at, seen)) {
      if (steps > EFFORT || interrupted?.() || !fails(input.with(at, value))) return true;
      steps += subject.machine.effort;
    }
    return false;
  });
}
