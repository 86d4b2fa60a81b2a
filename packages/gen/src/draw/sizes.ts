import { LARGEST_SIZE } from "../input/literals.js";
import type { Random } from "../input/random.js";
import type { Problem } from "../problem.js";

/** Most inputs have no more constructors than this. */
export const USUAL_SIZE = 64;

/** A few inputs have up to this many constructors, or as many as a literal in the code suggests. */
export const RARE_SIZE = 320;

/** Draws the size of the next fresh input. Sizes start small and grow with the run. */
export class Sizes {
  /** A tree that takes three constructors for a node needs larger sizes than a list does to have as many. */
  private readonly scale: number;
  private room = 0;

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
    /** The run has made this many attempts. */
    public progress: number,
    private readonly largest = Number.POSITIVE_INFINITY,
  ) {
    const steps = problem.shapes.map(({ usable, minSize }) =>
      Math.min(...usable.filter(({ grows }) => grows).map((one) => one.minSize - minSize)),
    );
    this.scale = Math.min(3, Math.max(1, ...steps.filter(Number.isFinite).map((step) => step / 2)));
  }

  /** An edit may not grow an input beyond this size. */
  get limit(): number {
    return this.problem.leastSize + Math.min(this.largest, this.room + this.scale * (16 + this.progress / 4));
  }

  /** Lets a value of this size be edited from the start, such as an example that the user wrote. */
  makeRoomFor(size: number): void {
    this.room = Math.max(this.room, size - this.scale * (this.progress / 4));
  }

  next(): number {
    const size = Math.floor(this.draw() * this.scale);
    return size <= this.largest ? size : this.random.below(this.largest + 1);
  }

  private draw(): number {
    const { random, progress } = this;
    const { counts } = this.problem.written;
    if (progress > 300 && random.chance(0.02)) {
      const size =
        counts.length > 0 && random.chance(0.5)
          ? Math.min(LARGEST_SIZE, random.pick(counts) * random.pick([1, 1, 2, 3])) + random.between(0, 3)
          : random.between(USUAL_SIZE, RARE_SIZE);
      // Large inputs take long to test, so the larger they are, the rarer.
      if (random.chance((4 * USUAL_SIZE) / size)) return size;
    }
    const most = Math.min(USUAL_SIZE, 12 + progress / 4);
    return random.chance(0.4) ? random.scaled(most) : Math.floor(most * (0.12 + 0.6 * random.fraction()));
  }

  /** Draws a budget for each parameter. Often they are alike, since many conditions compare sizes. */
  budgets(size: number): number[] {
    const { random } = this;
    const { shapes } = this.problem;
    const alike = random.chance(0.4) || shapes.filter(({ grows }) => grows).length < 2;
    const favoured = random.below(shapes.length);
    return shapes.map((_, at) => (alike || at === favoured ? size : random.below(size + 1)));
  }
}
