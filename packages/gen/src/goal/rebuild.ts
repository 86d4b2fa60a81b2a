import { Drawer } from "../draw/drawer.js";
import { Random } from "../input/random.js";
import { simplestFirst } from "../narrow/choose.js";
import { Narrowing } from "../narrow/narrow.js";
import type { Shrinking, Trying } from "../shrink/state.js";
import type { Subject } from "./subject.js";

/** It ends when a size takes this many steps. An invariant gets more, since the other passes seldom get past one. */
const STEPS_PER_SIZE = { plain: 50_000, guarded: 1_200_000 };

/**
 * Goes through every path to a counterexample by narrowing, from the smallest size up, with the simplest integers for
 * each. True if it got through the size of the best input, which is then the simplest.
 */
export function* rebuild(subject: Subject, state: Shrinking): Trying<boolean> {
  const start = subject.shapes.map(() => 0);
  const policy = simplestFirst(state.small);
  const maxSteps = STEPS_PER_SIZE[subject.guarded && !subject.callsJavaScript ? "guarded" : "plain"];
  for (let room = 0; subject.leastSize + room <= state.best.size; room++) {
    const task = { aim: "counterexample", start, room, maxSteps, policy } as const;
    const narrowing = new Narrowing(subject, new Drawer(subject, new Random("")), task);
    for (let input = narrowing.next(); input; input = narrowing.next()) yield* state.attempt(input);
    if (narrowing.exhausted) return false;
  }
  return !subject.callsJavaScript && !subject.shapes.some(({ holdsFunction }) => holdsFunction);
}
