// These ways to propose inputs need the program: narrowing, and the paper's generated terms.
import type { Value } from "@pun-lang/interpreter";
import { float } from "@pun-lang/interpreter/internal";
import { Drawer } from "../draw/drawer.js";
import type { Sizes } from "../draw/sizes.js";
import { NOT_FINITE } from "../input/doubles.js";
import type { Input } from "../input/measure.js";
import { Random } from "../input/random.js";
import { atRandom } from "../narrow/choose.js";
import { Narrowing } from "../narrow/narrow.js";
import { planting } from "../search/fresh.js";
import type { Mutator } from "../search/mutator.js";
import type { Arm } from "../search/scheduler.js";
import { generateTerm } from "../terms/rules.js";
import { isFloat } from "./non-finite.js";
import { realise } from "./realise.js";
import { resumed } from "./resume.js";
import type { Subject } from "./subject.js";

const MOST_TERM_SIZE = 40;

/**
 * Narrowing may grow an input past its budget by a slack between these two, since a condition may demand a large one.
 */
const LEAST_SLACK = 4;
const MOST_SLACK = 600;

/** The systematic search may take this many steps before it first starts again. */
const FIRST_STEPS = 10_000;

/** Two orders of choice take turns, so each has about three times the steps that it had on its last attempt. */
const RESTART_FACTOR = 1.7;

/** The systematic search pauses after this many steps, so that the other arms get their turns. */
const STEPS_PER_TURN = 1000;

/** Every step may leave something to undo, so this bounds memory. */
const MOST_STEPS = 6_000_000;

/** A counterexample that has to meet so many constraints at once is the answer to a puzzle. */
const PUZZLE_GOALS = 6;

/** In the paper's method, each argument is the value of a generated term. */
function termInput(subject: Subject, { random }: Drawer, { progress }: Sizes): Input | undefined {
  const input = subject.shapes.flatMap((shape) => {
    const size = random.scaled(Math.min(MOST_TERM_SIZE, 1 + progress / 8));
    return realise(subject, generateTerm(shape, size, random, subject), shape) ?? [];
  });
  return input.length === subject.shapes.length ? input : undefined;
}

function narrowedInputs(subject: Subject, drawer: Drawer, sizes: Sizes): Arm["propose"] {
  const { random } = drawer;
  let slack = LEAST_SLACK;
  /** Large inputs can be too hard to find. Failures lower the size, and successes raise it again. */
  let reach = 14;
  return () => {
    const wanted = sizes.next();
    const size = wanted <= reach ? wanted : random.below(reach + 1);
    const start = sizes.budgets(size);
    const room = start.reduce((sum, budget) => sum + budget, slack);
    drawer.begin(size);
    const maxSteps = 1500 + room * (random.chance(0.1) ? 300 + room : 300);
    const task = { aim: "precondition", start, room, maxSteps, policy: atRandom(drawer) } as const;
    const input = new Narrowing(subject, drawer, task).next();
    if (input) slack = Math.max(LEAST_SLACK, Math.floor(slack * 0.9));
    else slack = slack >= MOST_SLACK || random.chance(0.3) ? LEAST_SLACK : slack * 2;
    if (size > reach / 2) reach = input ? 1 + 1.125 * reach : Math.max(6, reach * 0.85);
    return input;
  };
}

/** Refutes as one solves a puzzle: it skips no choice, and starts again only with more steps. */
function systematic(subject: Subject, drawer: Drawer, sizes: Sizes): Arm {
  let maxSteps = Math.min(MOST_STEPS, FIRST_STEPS + 100 * sizes.progress);
  let narrowing: Narrowing | undefined;
  let isPuzzle = false;
  let spineFirst = false;
  return {
    name: "systematic",
    method: "refute",
    share: ({ explored, stalled, sparse }) => (isPuzzle || sparse ? 2500 : explored || !stalled ? 0.2 : 6),
    propose() {
      if (!narrowing?.paused) {
        const start = sizes.budgets(drawer.random.scaled(16));
        const policy = { ...atRandom(drawer), leap: () => 0 };
        drawer.begin(start[0]);
        if (narrowing?.exhausted) maxSteps = Math.min(MOST_STEPS, RESTART_FACTOR * maxSteps);
        // Each order can be many times quicker than the other, and nothing tells beforehand which.
        spineFirst = !spineFirst;
        const task = {
          aim: "counterexample",
          start,
          room: MOST_SLACK,
          maxSteps,
          policy,
          spineFirst,
        } as const;
        narrowing = new Narrowing(subject, drawer, task);
      }
      const input = narrowing.next(STEPS_PER_TURN);
      isPuzzle ||= !subject.guarded && narrowing.breadth >= PUZZLE_GOALS;
      return input;
    },
  };
}

export function armsOf(subject: Subject, mutator: Mutator, sizes: Sizes): Arm[] {
  const { corpus } = mutator;
  const { drawer } = mutator.editor;
  const odd = (): Value => float(drawer.random.pick(NOT_FINITE));
  const planted = planting(subject, drawer, sizes, isFloat, () => odd);
  const nonFinite: Arm["propose"] = () => (corpus.hasFinite ? "finished" : planted());
  return [
    { name: "terms", method: "terms", share: () => 3, propose: () => termInput(subject, drawer, sizes) },
    // Without a precondition it finds nothing that drawing does not, but it may be asked for alone.
    {
      name: "narrow",
      method: "narrow",
      share: ({ explored, stalled }) => (subject.guarded && stalled ? (explored ? 5 : 22) : 0),
      propose: narrowedInputs(subject, drawer, sizes),
    },
    {
      name: "resume",
      method: "narrow",
      share: ({ explored, stalled }) => (subject.guarded && stalled && !explored ? 40 : 0),
      propose: () => resumed(subject, mutator),
    },
    { name: "non-finite", method: "random", share: () => 6, propose: nonFinite },
    // Narrowing cannot see into JavaScript, so it would take any input for a counterexample.
    ...(subject.callsJavaScript ? [] : [systematic(subject, drawer, sizes)]),
  ];
}

/** Tells whether narrowing meets the precondition, but only with values beyond the shapes' ranges. */
export function needsMoreThanOrdinary(subject: Subject): boolean {
  const drawer = new Drawer(subject, new Random(""));
  let solutions = 0;
  for (let room = 0; subject.guarded && room < 20; room++) {
    const start = subject.shapes.map(() => room >> 2);
    const task = { aim: "precondition", start, room, maxSteps: 4000, policy: atRandom(drawer) } as const;
    const input = new Narrowing(subject, drawer, task).next();
    if (input && subject.measure(input).inRange) return false;
    if (input) solutions++;
  }
  return solutions > 0;
}
