// The walk takes thousands of attempts to learn which moves pay, and a draw has about a hundred. So this uses
// the walk's moves greedily: it keeps any change that makes the value larger, and repeats the move that made it.
import type { Anatomy } from "../anatomy.js";
import type { Random } from "../random.js";
import { Guide } from "../search/guide.js";
import { WORK_PER_ATTEMPT } from "../search/method.js";
import { builderMoves } from "../search/moves/builders.js";
import { type Move, Mover } from "../search/moves/mover.js";
import { movesFor } from "../search/moves/structure.js";
import { Pool } from "../search/pool.js";
import { Sizes } from "../search/sizes.js";
import type { Subject } from "../subject.js";
import { Drawer } from "../values/drawer.js";
import type { Condition } from "./condition.js";

const MOST_SHAPES = 8;
const WORK_PER_CONSTRUCTOR = 4000;

/** A move starts as if it had made one gain for this much work. */
const PRIOR_WORK = 300;

interface Trial {
  readonly move: Move;
  gains: number;
  work: number;
}

/** A value that meets the condition, as near to `size` as bounded work gets it. */
export function grow(
  condition: Condition,
  subject: Subject,
  start: Anatomy,
  size: number,
  random: Random,
): Anatomy {
  const pool = new Pool(random);
  const workshop = {
    subject,
    drawer: new Drawer(subject, random),
    sizes: new Sizes(subject, random, 0, size),
    pool,
    guide: new Guide(subject, random),
    free: undefined,
  };
  const mover = new Mover(workshop, [true]);
  const [root] = subject.shapes;
  const shapes = [...new Set([root, ...root.inside])].filter(({ grows }) => grows).slice(0, MOST_SHAPES);
  const trials = [...shapes.flatMap((shape) => movesFor(shape, mover)), ...builderMoves(shapes, mover)].map(
    (move): Trial => ({ move, gains: 1, work: PRIOR_WORK }),
  );
  let best = start;
  pool.add(best);
  const end = subject.work + WORK_PER_CONSTRUCTOR * size;
  while (best.size < size && best.whole && subject.work < end) {
    const trial = random.weighted(trials, ({ gains, work }) => (gains ** 2 / work) ** 2);
    const before = subject.work;
    const input = trial.move(best);
    const next = input && subject.anatomy(input);
    if (next && next.size > best.size && next.size <= 1.5 * size) {
      if (condition.holds(next.input)) {
        best = next;
        pool.add(best);
        trial.gains++;
      }
      subject.work += subject.machine.steps;
    }
    subject.work += WORK_PER_ATTEMPT;
    trial.work += subject.work - before;
  }
  return best;
}
