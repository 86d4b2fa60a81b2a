// A walk among accepted inputs: change the present one a little, and move on if the precondition still holds.
import type { Anatomy, Input } from "../anatomy.js";
import { Bandit } from "./bandit.js";
import { buildersFor } from "./builders.js";
import type { Method, Workshop } from "./method.js";
import { type Move, Moves } from "./moves.js";

/** Attempts in a row without progress, after which the walk starts again elsewhere. */
const PATIENCE = 40;

export class Walk implements Method {
  private readonly moves: readonly Move[];
  private readonly movable: readonly boolean[];
  /** Which moves pay depends on whether the input should grow. */
  private readonly growing: Bandit;
  private readonly roaming: Bandit;
  private current: Anatomy | undefined;
  private target = 0;
  private attemptsLeft = 0;
  private stalled = 0;
  private last: { readonly bandit: Bandit; readonly arm: number; readonly work: number } | undefined;

  constructor(private readonly workshop: Workshop) {
    const { subject } = workshop;
    const { constrained, shapes } = subject;
    this.movable = constrained.includes(true) ? constrained : constrained.map(() => true);
    const inside = new Set(shapes.flatMap((shape, at) => (this.movable[at] ? [shape, ...shape.inside] : [])));
    const moves = new Moves(workshop, this.movable);
    this.moves = [
      ...Array.from(inside)
        .slice(0, 24)
        .flatMap((shape) => moves.forShape(shape)),
      ...moves.forIntegers(),
      ...buildersFor(Array.from(inside).slice(0, 8), subject).map((builder) => moves.forBuilder(builder)),
    ];
    this.growing = new Bandit(this.moves.length);
    this.roaming = new Bandit(this.moves.length);
  }

  private restart(): void {
    const { subject, sizes, pool, drawer } = this.workshop;
    const growable = subject.shapes.filter(({ grows }, at) => grows && this.movable[at]).length;
    this.target = sizes.next() * Math.max(1, growable);
    this.current = pool.near(drawer.random.chance(0.5) ? this.target : this.target / 4);
    this.attemptsLeft = 30 + this.target;
    this.stalled = 0;
  }

  /** The size of the parameters that moves can change. */
  private sizeOf({ parts }: Anatomy): number {
    let size = 0;
    for (let at = 0; at < parts.length; at = parts[at].end)
      if (this.movable[parts[at].slot]) size += parts[at].size;
    return size;
  }

  propose(): Input | undefined {
    const { subject, drawer } = this.workshop;
    if (this.current === undefined || this.attemptsLeft <= 0 || this.stalled > PATIENCE) this.restart();
    const { current } = this;
    this.last = undefined;
    if (current === undefined || current.parts.length === 0) return undefined;
    const bandit =
      this.sizeOf(current) < this.target && drawer.random.chance(0.8) ? this.growing : this.roaming;
    const arm = bandit.choose(drawer.random);
    this.last = { bandit, arm, work: subject.work };
    const moved = this.moves[arm](current);
    if (moved === undefined || !this.movable.includes(false)) return moved;
    // What the precondition does not mention is drawn afresh for each test.
    drawer.begin(current.size, current.integers);
    return moved.map((value, at) =>
      this.movable[at] ? value : drawer.value(subject.shapes[at], drawer.random.scaled(this.target)),
    );
  }

  learn(accepted: Anatomy | undefined): void {
    const { last, current, target } = this;
    if (last === undefined || current === undefined) return;
    const [before, after] = [this.sizeOf(current), accepted ? this.sizeOf(accepted) : 0];
    const growing = last.bandit === this.growing;
    const fits =
      accepted?.whole &&
      after <= Math.max(before, 1.5 * target + 4) &&
      after >= Math.min(before, target) * 0.7;
    const progress = fits && (!growing || after > before);
    // A change of shape tests more than a change of one integer, which is also what most often succeeds.
    last.bandit.record(
      last.arm,
      !progress ? 0 : after === before ? 0.3 : 1,
      this.workshop.subject.work - last.work,
    );
    if (fits && (progress || after === before)) this.current = accepted;
    this.stalled = progress ? 0 : this.stalled + 1;
    if (!growing) this.attemptsLeft--;
  }
}
