import type { Random } from "../random.js";
import type { Subject } from "../subject.js";

const USUAL_MOST = 64;
const RARE_MOST = 320;

/** The most of the work that may go into unusually large inputs. */
const LARGE_SHARE = 0.12;

/** A literal up to this large may be a length or a count that the program waits for. */
const LARGEST_HINT = 1100;

/** Draws the size of the next input. Sizes start small and grow with the run. */
export class Sizes {
  /** How many attempts the run has made. */
  progress: number;
  /** A tree that takes three constructors for a node needs larger sizes than a list does to have as many. */
  readonly scale: number;
  private workOnLarge = 0;
  private readonly hints: readonly number[];

  constructor(
    private readonly subject: Subject,
    private readonly random: Random,
    progress: number,
    private readonly largest: number,
  ) {
    this.progress = progress;
    const steps = subject.shapes.map(({ usable, minSize }) =>
      Math.min(...usable.filter(({ grows }) => grows).map((one) => one.minSize - minSize)),
    );
    this.scale = Math.min(3, Math.max(1, ...steps.filter(Number.isFinite).map((step) => step / 2)));
    this.hints = subject.literals.filter((value) => value > 8 && value <= LARGEST_HINT).map(Number);
  }

  /** Hears of the work that went into an accepted input. */
  note(size: number, work: number): void {
    if (size > 1.5 * USUAL_MOST * this.scale) this.workOnLarge += work;
  }

  next(): number {
    const size = Math.floor(this.draw() * this.scale);
    return size <= this.largest ? size : this.random.below(this.largest + 1);
  }

  private draw(): number {
    const { random, progress, hints } = this;
    if (progress > 300 && this.workOnLarge < LARGE_SHARE * this.subject.work && random.chance(0.03)) {
      const hint = hints.length > 0 && random.chance(0.5) ? random.pick(hints) : 0;
      const size =
        hint > 0
          ? Math.min(LARGEST_HINT, hint * random.pick([1, 1, 2, 3])) + random.between(0, 3)
          : random.between(USUAL_MOST, RARE_MOST);
      // Large inputs take long to test, so the larger they are, the rarer.
      if (random.chance(USUAL_MOST / size)) return size;
    }
    const most = Math.min(USUAL_MOST, 12 + progress / 4);
    return random.chance(progress < 1000 ? 0.5 : 0.15)
      ? random.scaled(most)
      : Math.floor(most * (0.12 + 0.6 * random.fraction()));
  }

  /** A budget for each parameter. Often they are alike, since many conditions compare sizes. */
  budgets(size: number): number[] {
    const { random } = this;
    const { shapes } = this.subject;
    const alike = random.chance(0.4);
    const favoured = random.below(shapes.length);
    const several = shapes.filter(({ grows }) => grows).length > 1;
    return shapes.map((_, at) => (alike || !several || at === favoured ? size : random.below(size + 1)));
  }
}
