// Once guidance has run dry, the guided arms take turns with the plain draws. Each side has a scheduler of its own.
import { type Arm, Scheduler } from "./scheduler.js";

/** In code with many features, edits still find more than fresh inputs do, even when they have long shown nothing new. */
const MOST_PLAIN_WHILE_EXPLORING = 0.3;

export class Turns {
  readonly guided: Scheduler;
  private readonly plain: Scheduler;
  /** This is the scheduler whose turn it is. */
  present: Scheduler;
  private owed = 0;

  constructor(
    arms: Arm[],
    isStalled: boolean,
    private readonly plainShare: () => number = () => 0,
  ) {
    this.guided = new Scheduler(arms, { explored: false, stalled: isStalled, sparse: false });
    this.plain = new Scheduler(
      arms.flatMap((arm) => (arm.plainShare ? { ...arm, share: arm.plainShare } : [])),
      { explored: true, stalled: false, sparse: false },
    );
    this.present = this.guided;
  }

  get isPlain(): boolean {
    return this.present === this.plain;
  }

  /** Passes to the next attempt. A series keeps its turn to the end, and the plain draws then catch up. */
  advance(hasRunDry: boolean, isInSeries: boolean): void {
    const { guided, plain } = this;
    const most = guided.phase.explored ? 1 : MOST_PLAIN_WHILE_EXPLORING;
    this.owed = hasRunDry && plain.arms.length > 0 ? this.owed + Math.min(this.plainShare(), most) : 0;
    if (!isInSeries) this.present = this.owed >= 1 ? plain : guided;
    if (this.isPlain) this.owed--;
  }
}
