// Extending builds a run of elements at one place of an input, as one would by hand: it tries an element, keeps it if the
// input is still valid, and goes on behind it. So each command can use what those before it have made.
import { type Int, int, type Value } from "@pun-lang/interpreter";
import type { Trace } from "@pun-lang/interpreter/internal";
import type { Change, Editor } from "../edit/editor.js";
import { positionsFrom } from "../edit/positions.js";
import { wrap } from "../edit/structure.js";
import type { Anatomy } from "../input/anatomy.js";
import type { Input } from "../input/measure.js";
import { mix } from "../input/random.js";
import type { Shape } from "../input/shape.js";
import { drive, type Steps } from "../input/steps.js";
import type { Mutator } from "./mutator.js";
import type { Arm } from "./scheduler.js";

/** The arms that extend have this share together, while the search has stalled in code with more to show. */
const EXTENDING_SHARE = 80;

/**
 * This share of the runs grow by two elements at a time, each pair inside the last. That suits elements which are valid
 * only together, such as a request and its reply, or a push and a pop.
 */
const PAIRS = 0.3;

/** In this share of the runs, the integers that may be the positions of later elements move along with those. */
const RENUMBERED = 0.5;

/** A run grows at most this many times. The elements that are rejected count among its tries too. */
const MOST_STEPS = 12;
const LEAST_TRIES = 8;
const MOST_EXTRA_TRIES = 40;

/** A place is given up if this many elements in a row do not suit it, and none has before. */
const FIRST_TRIES = 5;

/** A course is a hash of which branches a run took, and how often. */
function courseOf({ branches, branchCount, hits }: Trace): number {
  let course = 0;
  for (let at = 0; at < branchCount; at++) course = (course + mix(branches[at], hits[branches[at]])) | 0;
  return course;
}

/** Each input is answered with its course, or with nothing if it was rejected. The result is the last that was kept. */
type Extension = Steps<number | undefined, Input | undefined>;

function* extending(editor: Editor, from: Anatomy, shape: Shape): Extension {
  const { random, problem } = editor;
  const part = random.pick(from.partsOf(shape));
  if (part === undefined) return undefined;
  const places = editor.withTwins(from, part);
  const width = random.chance(PAIRS) ? 2 : 1;
  const renumbers = !editor.sources.without?.includes("renumber") && random.chance(RENUMBERED);
  const least = random.below(2);
  const positions = renumbers ? places.flatMap((one) => positionsFrom(from, one, least)) : [];
  let run: readonly Change[] = [];
  let kept = 0;
  let latest = from;
  let course = yield from.input;
  editor.prepare(from, part);
  // Two elements seldom both suit, so pairs get more tries.
  const patience = width ** 2;
  const tries = LEAST_TRIES + random.scaled(MOST_EXTRA_TRIES);
  for (let count = 0; count < patience * (kept > 0 ? tries : FIRST_TRIES); count++) {
    const longer = run.toSpliced(kept, 0, ...Array.from({ length: width }, () => wrap(editor, latest, part)));
    const around = (old: Value): Value => longer.reduceRight((inner, outer) => outer(inner), old);
    const input =
      positions.length > 0
        ? from.map((one, old) => {
            if (places.includes(one)) return around(old);
            return positions.includes(one) ? int.add(old as Int, longer.length) : old;
          })
        : places.reduce((edited, one) => from.with(one, around(one.value), edited), from.input);
    const taken = yield input;
    if (taken === undefined) continue;
    // The code did not reach the new element, so it would not reach any behind it.
    if (taken === course) break;
    course = taken;
    run = longer;
    latest = problem.anatomy(input);
    if (++kept === MOST_STEPS || !latest.whole) break;
    editor.prepare(latest, part);
  }
  return kept > 0 ? latest.input : undefined;
}

/** Twin parameters are extended alike, so each input that is accepted is also tested with their numbers apart. */
function* testingEach(mutator: Mutator, steps: Extension): Steps<boolean> {
  for (let step = steps.next(); !step.done; ) {
    const course = (yield step.value) ? courseOf(mutator.editor.problem.trace) : undefined;
    const apart = course === undefined ? step.value : mutator.apart(step.value);
    if (apart !== step.value) yield apart;
    step = steps.next(course);
  }
}

function extended(mutator: Mutator, shape: Shape): ReturnType<Arm["propose"]> {
  const { trace, extras } = mutator.editor.problem;
  const from = mutator.pick();
  if (from === undefined) return undefined;
  const steps = extending(mutator.editor, from, shape);
  // Where the precondition alone tells which inputs are valid, only the whole run takes a test.
  if (!extras.free || mutator.corpus.hasVacuous) return testingEach(mutator, steps);
  const input = drive(steps, (next) => {
    trace.clear();
    return extras.accepts?.(next) ? courseOf(trace) : undefined;
  });
  return mutator.finished(from, input);
}

export function extendingArms(mutator: Mutator): Arm[] {
  const shapes = mutator.edits.flatMap(({ wraps }) => (wraps && !wraps.isString ? [wraps] : []));
  return shapes.map((shape) => ({
    name: "extend",
    method: "walk",
    share: ({ explored, stalled }) => (stalled && !explored ? EXTENDING_SHARE / shapes.length : 0),
    propose: () => extended(mutator, shape),
  }));
}
