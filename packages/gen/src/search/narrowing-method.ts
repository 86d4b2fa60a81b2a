import { atRandom } from "../narrow/choose.js";
import { Narrowing, type Task, WORK_PER_STEP } from "../narrow/narrow.js";
import type { Method, Workshop } from "./method.js";

const LEAST_SLACK = 4;
const MOST_SLACK = 600;
const MOST_FUTILE = 200;

/**
 * Reverse interpretation: of the precondition, or of the whole property with the aim of making it false.
 * The second reaches arms and constants that the body waits for, and that chance would not.
 */
export function narrowingMethod({ subject, drawer, sizes }: Workshop, aim: Task["aim"]): Method {
  const { random } = drawer;

  /** How far past its budget an input may grow. The condition may demand a large one, so failures raise it. */
  let slack = LEAST_SLACK;
  /** Large inputs can be too hard to find. Failures lower the size, and successes raise it again. */
  let reach = 14;
  let futile = 0;
  return {
    get finished() {
      return futile > MOST_FUTILE;
    },
    propose() {
      const wanted = sizes.next();
      const size = wanted <= reach ? wanted : random.below(reach + 1);
      const start = sizes.budgets(size);
      const room = start.reduce((sum, budget) => sum + budget, 0) + slack;
      drawer.begin(size);
      // Most attempts to refute are in vain, so they are short, and only now and then twice or four times as long.
      const patience = Math.min(64, 1 / (1 - random.fraction()));
      const maxSteps =
        aim === "counterexample" ? 800 * patience : 1500 + 300 * room + (patience > 10 ? room * room : 0);
      const { work } = subject;
      const input = new Narrowing(subject, drawer, {
        aim,
        start,
        room,
        maxSteps,
        policy: atRandom(drawer),
      }).next();
      // Where attempt after attempt fails at once, whatever it chooses, there is nothing to find.
      futile =
        input === undefined &&
        subject.work - work < 100 * WORK_PER_STEP &&
        !subject.shapes.some(({ grows }) => grows)
          ? futile + 1
          : 0;
      if (input === undefined) {
        slack = slack >= MOST_SLACK || random.chance(0.3) ? LEAST_SLACK : slack * 2;
        if (size > reach / 2) reach = Math.max(6, reach * 0.85);
      } else {
        slack = Math.max(LEAST_SLACK, Math.floor(slack * 0.9));
        if (size > reach / 2) reach += 1 + reach / 8;
      }
      return input;
    },
  };
}
