// A pun program's code suggests values with which a failing input may pass. They help to tell which arguments matter.
import type { Value } from "@pun-lang/interpreter";
import { constantOf } from "@pun-lang/interpreter/internal";
import type { Drawer } from "../draw/drawer.js";
import { SmallValues } from "../draw/small.js";
import type { Input } from "../input/measure.js";
import { drive } from "../input/steps.js";
import { atRandom, simplestFirst } from "../narrow/choose.js";
import { Narrowing } from "../narrow/narrow.js";
import { type RelevanceOptions, relevance } from "../shrink/relevance.js";
import type { Subject } from "./subject.js";

/** Each attempt to solve for a pass has twice the room of the one before, in constructors. */
const ROOMS = [0, 2, 4, 8, 16, 32, 64, 128, 256];
const STEPS_PER_ATTEMPT = 20_000;
const SOLUTIONS_PER_ATTEMPT = 4;

/** Narrows one argument towards a pass, while the others keep their values. */
function* solutions(subject: Subject, input: Input, at: number, drawer: Drawer): Generator<Value> {
  const anatomy = subject.anatomy(input);
  if (!anatomy.whole || subject.shapes[at].kind === "function") return;
  for (const [index, room] of ROOMS.entries()) {
    drawer.begin(room, anatomy.integers);
    const narrowing = new Narrowing(subject, drawer, {
      aim: "pass",
      start: { from: anatomy, open: ({ parent, slot }) => (!parent && slot === at ? room : undefined) },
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
}

/** Gives the options of `relevance` that come from the program's code. */
export function relevanceHints(subject: Subject, input: Input): RelevanceOptions {
  return {
    constants: subject.code.flatMap((core) => (core.kind === "constant" ? [constantOf(core)] : [])),
    solve: (at, drawer) => solutions(subject, input, at, drawer),
  };
}

/** For each argument, gives false if every other value that was tried in its place failed too. */
export function whichMatter(
  subject: Subject,
  input: Input,
  fails: (input: Input) => boolean,
  options: Pick<RelevanceOptions, "seen" | "interrupted"> = {},
): boolean[] {
  const steps = relevance(subject, input, { ...options, ...relevanceHints(subject, input) });
  return drive(steps, (candidate) => subject.charged(fails(candidate)));
}
