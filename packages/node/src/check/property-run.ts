import { type Batch, batchCount, type Corpus, conclude, mergeBatches, parentsOf } from "@pun-lang/runner";
import { Lineage, type Outcome } from "@pun-lang/runner/internal";
import type { Signal } from "../threads/signal.js";
import type { StoredCorpus } from "./corpus-store.js";
import type { Target } from "./target.js";

export type { Outcome };

/** Bytes that were kept for long wait for a full collection, which an idle thread seldom has. Moved, they go at the next small one. */
function release({ numbers }: Corpus): void {
  structuredClone(numbers, { transfer: [numbers.buffer] });
}

/** Collects the batches of one property, which may finish in any order, and merges them in their own. */
export class PropertyRun {
  /** The index of the next batch to start. */
  next = 0;
  deadline = Number.POSITIVE_INFINITY;
  replayDeadline = Number.POSITIVE_INFINITY;
  /** This is set from the first batch until `keepCorpus`, if the corpus is on. */
  corpus: StoredCorpus | undefined;
  readonly running = new Map<number, Signal>();
  private readonly count: number;
  private readonly waiting = new Map<number, Batch | Error | undefined>();
  private readonly lineage = new Lineage();
  /** These are the inputs that the latest batches kept, by their index. Together they hold what all the earlier ones learnt. */
  private readonly kept = new Map<number, readonly string[]>();
  private merged = 0;
  private abandoned = false;
  private sum: Batch | undefined;
  private crash: Error | undefined;

  constructor(
    readonly target: Target,
    tests: number,
  ) {
    this.count = batchCount(tests);
  }

  /** Whether no later batch can change the result. */
  private get decided(): boolean {
    return (
      this.crash !== undefined ||
      (this.sum !== undefined && this.sum.end !== "complete" && this.sum.end !== "stop")
    );
  }

  get wantsMore(): boolean {
    const timeIsUp = this.sum?.end === "stop" || Date.now() > this.deadline;
    return !this.decided && !timeIsUp && this.next < this.count;
  }

  get canStart(): boolean {
    return this.wantsMore && parentsOf(this.next).every((parent) => parent < this.merged);
  }

  /** What the next batch starts from. */
  inheritance(): Corpus[] {
    // A batch that is running may not have been sent yet, if its thread is still starting.
    this.lineage.dropBefore(Math.min(this.next, ...this.running.keys())).forEach(release);
    return this.lineage.inheritance(this.next);
  }

  get done(): boolean {
    return this.decided || (!this.wantsMore && this.running.size === 0);
  }

  get tests(): number {
    const counts = [this.sum, ...this.running.values(), ...this.waiting.values()];
    return counts.reduce((total, one) => total + (one && "tests" in one ? one.tests : 0), 0);
  }

  /** Without a batch, the work was given up. It counts for nothing, and holds up no later batch. */
  finish(index: number, batch: Batch | Error | undefined): void {
    this.running.delete(index);
    this.waiting.set(index, batch);
    if (batch && "corpus" in batch) this.lineage.keep(index, batch.corpus);
    if (batch && "kept" in batch && batch.kept) this.kept.set(index, batch.kept);
    this.abandoned ||= batch === undefined;
    while (this.waiting.has(this.merged) && !this.decided) {
      const next = this.waiting.get(this.merged);
      this.waiting.delete(this.merged++);
      if (next instanceof Error) this.crash = next;
      else if (next) this.sum = this.sum ? mergeBatches(this.sum, next) : next;
    }
    if (this.decided) for (const signal of this.running.values()) signal.stop();
    // The last batches may have been stopped before they had run all that they inherited, so their parents stay too.
    const [oldest = 0] = parentsOf(parentsOf(this.merged).at(-1) ?? 0);
    for (const own of this.kept.keys()) if (own < oldest) this.kept.delete(own);
  }

  /** Only the first call stores anything. */
  keepCorpus(): void {
    this.corpus?.replace([...this.kept].sort(([a], [b]) => b - a).map(([, lines]) => lines));
    this.corpus = undefined;
    this.kept.clear();
  }

  outcome(interrupted: boolean): Outcome {
    const { file, name } = this.target;
    const nothing = {
      name,
      status: "gave-up",
      tests: 0,
      discarded: 0,
      skipped: 0,
      tooDeep: 0,
      exhaustive: false,
      ms: 0,
    } as const;
    const result = this.sum ? conclude(this.sum) : nothing;
    if (result.status === "failed") return { file, ...result };
    if (this.crash) return { file, ...result, status: "gave-up", crashed: this.crash.message };
    const cutShort =
      interrupted &&
      !this.decided &&
      (this.abandoned || this.sum?.end === "stop" || this.merged < this.count);
    return cutShort ? { file, ...result, status: "gave-up", interrupted: true } : { file, ...result };
  }
}
