// Passes that look for a simpler failing input afresh. They use no seed of the run, so they tend to bring
// every seed to one answer. They also get past an invariant that no small change keeps.

import { Drawer } from "../draw/drawer.js";
import type { Part } from "../input/anatomy.js";
import type { Input } from "../input/measure.js";
import { Random } from "../input/random.js";
import { simplestFirst } from "../narrow/choose.js";
import { Narrowing, type Task, WORK_PER_STEP } from "../narrow/narrow.js";
import { type Judge, Search } from "../search/search.js";
import type { Shrinking } from "./state.js";

const SMALL_INPUTS = 400;

/** Trying every path ends when this much work has found nothing simpler. Nearly all its finds come sooner. */
const SYSTEMATIC_WORK = 1_250_000;
const INTEGER_WORK = 500_000;

/** The search ends when this much work has found nothing with fewer constructors. */
const SEARCH_WORK = 1_000_000;

export function trySmallInputs(state: Shrinking): void {
  let count = 0;
  for (const input of state.small.inputs(state.subject.shapes)) {
    if (state.attempt(input) || ++count === SMALL_INPUTS) return;
  }
}

/** Goes through every path to a counterexample, with the simplest integers for each. False if cut short. */
function exhaust(state: Shrinking, start: Task["start"], room: number, work: number): boolean {
  const { subject } = state;
  const task: Task = {
    aim: "counterexample",
    start,
    room,
    maxSteps: work / WORK_PER_STEP,
    policy: simplestFirst(state.small),
  };
  const narrowing = new Narrowing(subject, new Drawer(subject, new Random("")), task);
  for (let input = narrowing.next(); input; input = narrowing.next()) state.attempt(input);
  return !narrowing.exhausted;
}

/** Tries each size in turn, from the least. True if it got through all of them up to the best input's. */
export function rebuildSystematically(state: Shrinking): boolean {
  const { subject } = state;
  const budgets = subject.shapes.map(() => 0);
  let end = subject.work + SYSTEMATIC_WORK;
  for (let room = 0; subject.leastSize + room <= state.best.size; ) {
    const { best } = state;
    const complete = subject.work < end && exhaust(state, budgets, room, end - subject.work);
    if (state.best !== best) end = subject.work + SYSTEMATIC_WORK;
    else if (!complete) return false;
    if (complete) room++;
  }
  return true;
}

/** Keeps the constructors, and solves for the integers and the other scalars. */
export function solveScalars(state: Shrinking): void {
  const open = ({ shape, size }: Part): number | undefined =>
    shape.kind === "function" || shape.grows || size > 1 ? undefined : 0;
  exhaust(state, { anatomy: state.best, open }, 0, INTEGER_WORK);
}

/**
 * Failing inputs that are no larger than the best, from a search with a fixed seed. Only those that fail are accepted,
 * so its edits, the program's own functions among them, work their way down from the best.
 */
export function* searchAgain(state: Shrinking): Generator<Input> {
  const { subject, best } = state;
  const judge: Judge = (input) => (state.test(input) ? "accepted" : "rejected");
  const search = new Search(subject, judge, {
    seed: "",
    corpus: [best.input],
    after: 1000,
    largest: best.size,
  });
  for (let work = SEARCH_WORK; work > 0; ) {
    const [before, { size }] = [subject.work, state.best];
    const find = search.attempt();
    work -= subject.work - before;
    if (find && !state.attempt(find.input) && find.method !== "walk") yield find.input;
    if (state.best.size < size) work = SEARCH_WORK;
  }
}
