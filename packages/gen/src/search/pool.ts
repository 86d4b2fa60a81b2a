import type { Anatomy } from "../anatomy.js";
import type { Random } from "../random.js";

const PER_CLASS = 6;

/** Some of the accepted inputs so far. Each class of size keeps its own, so small ones do not crowd out large. */
export class Pool {
  private readonly classes = new Map<number, Anatomy[]>();
  private readonly filled: Anatomy[][] = [];

  constructor(private readonly random: Random) {}

  add(anatomy: Anatomy): void {
    if (!anatomy.whole) return;
    const sizeClass = Math.round(2 * Math.log2(1 + anatomy.size));
    let kept = this.classes.get(sizeClass);
    if (kept === undefined) {
      kept = [];
      this.classes.set(sizeClass, kept);
      this.filled.push(kept);
    }
    kept[kept.length < PER_CLASS ? kept.length : this.random.below(PER_CLASS)] = anatomy;
  }

  /** The better of two draws, by how near it is to a size without being far above it. */
  near(size: number): Anatomy | undefined {
    const { random, filled } = this;
    if (filled.length === 0) return undefined;
    const [a, b] = [random.pick(random.pick(filled)), random.pick(random.pick(filled))];
    const distance = (one: Anatomy): number => (one.size > size ? 3 * (one.size - size) : size - one.size);
    return distance(a) <= distance(b) ? a : b;
  }
}
