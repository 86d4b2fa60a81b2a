// Under a tight invariant, almost every plain cut is rejected. These ways of removing a part restore it.
import { Halt, type Value } from "@pun-lang/interpreter";
import type { Anatomy, Input, Part } from "../anatomy.js";
import { atRandom } from "../narrow/choose.js";
import { Narrowing } from "../narrow/narrow.js";
import { Random } from "../random.js";
import { buildersFor } from "../search/moves/builders.js";
import { HELPER_STEPS, type Subject } from "../subject.js";
import { Drawer } from "../values/drawer.js";
import type { Shrinking } from "./state.js";

const EFFORT = 2_000_000;
const STEPS_PER_MEND = 4000;

/**
 * Cuts a part out, and lets narrowing change as few scalars as it must to restore the precondition: a stored
 * height, say, or a colour. The rest stay, since the other arguments of a test may depend on them.
 */
export function* mendedCuts(subject: Subject, from: Anatomy): Generator<Input> {
  const drawer = new Drawer(subject, new Random(""));
  const open = ({ shape }: Part): "loose" | undefined => (shape.grows ? undefined : "loose");
  const end = subject.work + EFFORT;
  for (const inner of from.parts) {
    let outer = inner.parent;
    while (outer && outer.shape !== inner.shape) outer = outer.parent;
    if (outer === undefined) continue;
    if (subject.work > end) return;
    drawer.begin(from.size);
    const mended = new Narrowing(subject, drawer, {
      aim: "precondition",
      start: { anatomy: subject.anatomy(from.with(outer, inner.value)), open },
      room: 0,
      maxSteps: STEPS_PER_MEND,
      policy: atRandom(drawer),
    }).next();
    if (mended) yield mended;
  }
}

/** What the program's own functions make smaller, given an integer of the input: once, and then again. */
function* removals({ subject, small, best }: Shrinking): Generator<Input> {
  const { shapes, machine } = subject;
  const builders = buildersFor(new Set(shapes), subject).filter(({ result, parameters }) =>
    parameters.includes(result),
  );
  const keys = [...new Set(best.integers)];
  const end = subject.work + EFFORT;
  const seen = new Set<number>();
  const pending = [best];
  for (const from of pending) {
    for (const { result, parameters, code } of builders) {
      for (const key of parameters.some(({ kind }) => kind === "integer") ? keys : [0]) {
        for (const [at, own] of from.input.entries()) {
          if (subject.work > end) return;
          if (shapes[at] !== result) continue;
          const args = parameters.map(
            (shape): Value => (shape === result ? own : shape.kind === "integer" ? key : small.least(shape)),
          );
          const value = machine.run(code(), args, HELPER_STEPS);
          subject.work += machine.steps;
          const next = value instanceof Halt ? undefined : subject.anatomy(from.input.with(at, value));
          if (!next?.whole || next.size >= from.size || seen.has(next.hash)) continue;
          seen.add(next.hash);
          pending.push(next);
          yield next.input;
        }
      }
    }
  }
}

/** Whether it made the best input simpler. */
export function dismantle(state: Shrinking): boolean {
  return state.first(removals(state)) || state.first(mendedCuts(state.subject, state.best));
}
