// Holds calls back, and lets them go. It goes by events, so one input gives one schedule, and by no timer that can be faked.
import { clock } from "@pun-lang/node/background";
import type { Work } from "./work.js";

interface Hold {
  /** It ends when so many calls have ended in all. */
  readonly until: number;
  release(): void;
}

export class Holds {
  private waiting: Hold[] = [];
  private ends = 0;
  private isWatching = false;

  constructor(private readonly work: Work) {}

  /** `length` is that of a `Strike`. */
  async hold(length: number): Promise<void> {
    for (let turns = length; turns < 0; turns++) await undefined;
    if (length < 0) return;
    await new Promise<void>((release) => {
      this.waiting.push({ until: length === 0 ? Number.POSITIVE_INFINITY : this.ends + length, release });
      if (!this.isWatching) this.watch();
    });
  }

  /** Takes note that a call has ended. */
  noteEnd(): void {
    this.ends++;
    this.release(({ until }) => until <= this.ends);
  }

  close(): void {
    this.release(() => true);
  }

  private release(isDue: (hold: Hold) => boolean): void {
    const due = this.waiting.filter(isDue);
    if (due.length > 0) this.waiting = this.waiting.filter((hold) => !isDue(hold));
    for (const { release } of due) release();
  }

  /**
   * Lets one call go whenever nothing else can go on. A tick that a microtask asks for runs once no microtask is left, and
   * before the event loop turns. So `runAllTimersAsync`, which waits for one turn, never misses a held call.
   */
  private async watch(): Promise<void> {
    const { work } = this;
    this.isWatching = true;
    while (this.waiting.length > 0) {
      await undefined;
      await work.unnoted(() => new Promise((resolve) => clock.nextTick(resolve)));
      const pause = this.waiting.length > 0 ? work.pause() : undefined;
      if (pause) await pause;
      else {
        // Of those that wait for everything, the latest goes first, so that it too overtakes the others.
        const next = this.waiting.reduce<Hold | undefined>(
          (best, hold) => (best && best.until < hold.until ? best : hold),
          undefined,
        );
        this.release((hold) => hold === next);
      }
    }
    this.isWatching = false;
  }
}
