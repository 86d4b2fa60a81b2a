// The arms that make an input from nothing.
import type { Value } from "@pun-lang/interpreter";
import type { Drawer } from "../draw/drawer.js";
import type { Sizes } from "../draw/sizes.js";
import { SmallValues } from "../draw/small.js";
import type { Input } from "../input/measure.js";
import { atRandom } from "../narrow/choose.js";
import { Narrowing, type Task } from "../narrow/narrow.js";
import { realise } from "../subject/realise.js";
import type { Subject } from "../subject/subject.js";
import { generateTerm } from "../terms/rules.js";
import type { Arm } from "./scheduler.js";

type Propose = Arm["propose"];

const MOST_SMALL_INPUTS = 1000;
const MOST_TERM_SIZE = 40;

/** How far past its budget narrowing may grow an input, since a condition may demand a large one. */
const LEAST_SLACK = 4;
const MOST_SLACK = 600;

const FIRST_STEPS = 10_000;
const RESTART_FACTOR = 3;
/** Every step may leave something to undo, so this bounds memory. */
const MOST_STEPS = 6_000_000;
const PUZZLE_GOALS = 6;

/** The simplest inputs, in order. */
export function smallInputs(subject: Subject): Propose {
  const inputs = new SmallValues(subject).inputs(subject.shapes);
  let count = 0;
  return () => (count++ < MOST_SMALL_INPUTS && inputs.next().value) || "finished";
}

export function randomInput({ shapes, twins }: Subject, drawer: Drawer, sizes: Sizes): Input {
  const size = sizes.next();
  // Where nothing grows, only a wider range of numbers gives new inputs.
  drawer.begin(shapes.some(({ grows }) => grows) ? size : drawer.random.scaled(sizes.progress) + size);
  const input: Value[] = [];
  for (const [at, budget] of sizes.budgets(size).entries())
    input.push(
      twins[at][0] < at && drawer.random.chance(0.1) ? input[twins[at][0]] : drawer.value(shapes[at], budget),
    );
  return input;
}

/** The paper's method: each argument is the value of a generated term. */
export function termInput(subject: Subject, { random }: Drawer, { progress }: Sizes): Input | undefined {
  const input = subject.shapes.flatMap((shape) => {
    const size = random.scaled(Math.min(MOST_TERM_SIZE, 1 + progress / 8));
    return (
      realise(subject, generateTerm(shape, size, random, subject.universe, subject.vocabulary), shape) ?? []
    );
  });
  return input.length === subject.shapes.length ? input : undefined;
}

/** Narrows the precondition, or the whole property with the aim of making it false. */
export function narrowedInputs(
  subject: Subject,
  drawer: Drawer,
  sizes: Sizes,
  aim: Task["aim"],
  denseShare: number,
): Propose {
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
    // Most attempts to refute are in vain, so they are short, and only now and then twice or four times as long.
    const patience = Math.min(64, 1 / (1 - random.fraction()));
    const maxSteps =
      aim === "counterexample"
        ? (500 + 150 * size) * patience
        : 1500 + room * (patience > 10 ? 300 + room : 300);
    const input = new Narrowing(subject, drawer, {
      aim,
      start,
      room,
      maxSteps,
      policy: atRandom(drawer),
      dense: random.chance(denseShare),
    }).next();
    if (input) slack = Math.max(LEAST_SLACK, Math.floor(slack * 0.9));
    else slack = slack >= MOST_SLACK || random.chance(0.3) ? LEAST_SLACK : slack * 2;
    if (size > reach / 2) reach = input ? 1 + 1.125 * reach : Math.max(6, reach * 0.85);
    return input;
  };
}

/** Refutes as one solves a puzzle: it skips no choice, and starts again only with several times the steps. */
export class SystematicRefutation {
  /** Whether a counterexample has to meet several constraints at once, each of which prunes the search. */
  isPuzzle = false;
  private maxSteps: number;
  private narrowing: Narrowing | undefined;

  constructor(
    private readonly subject: Subject,
    private readonly drawer: Drawer,
    private readonly sizes: Sizes,
  ) {
    this.maxSteps = Math.min(MOST_STEPS, FIRST_STEPS + 100 * sizes.progress);
  }

  propose(): Input | undefined {
    const { subject, drawer } = this;
    if (!this.narrowing?.paused) {
      const start = this.sizes.budgets(drawer.random.scaled(16));
      const policy = { ...atRandom(drawer), leap: () => 0 };
      drawer.begin(start[0]);
      if (this.narrowing?.exhausted) this.maxSteps = Math.min(MOST_STEPS, RESTART_FACTOR * this.maxSteps);
      const task: Task = {
        aim: "counterexample",
        start,
        room: MOST_SLACK,
        maxSteps: this.maxSteps,
        policy,
      };
      this.narrowing = new Narrowing(subject, drawer, task);
    }
    const input = this.narrowing.next(FIRST_STEPS);
    this.isPuzzle ||= !subject.guarded && this.narrowing.breadth >= PUZZLE_GOALS;
    return input;
  }
}
