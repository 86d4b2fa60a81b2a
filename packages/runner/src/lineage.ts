import { type Corpus, parentsOf } from "./batch.js";
import type { CheckOptions } from "./options.js";

/** More than lie between any batch and its parents. */
const KEPT = 64;

/** The corpora of the last batches of one run, for a checker that is not handed them. */
export class Lineage {
  private run = "";
  private readonly corpora = new Map<number, Corpus>();

  /** What a batch starts from. `rerun` gives the corpus of a parent that is not remembered. */
  inheritance(
    name: string,
    { seed, tests, strategy, without }: CheckOptions,
    index: number,
    rerun: (index: number) => Corpus | undefined,
  ): Corpus[] {
    const run = JSON.stringify([name, seed, tests, strategy, without]);
    if (run !== this.run) this.corpora.clear();
    this.run = run;
    return parentsOf(index).flatMap((parent) => this.corpora.get(parent) ?? rerun(parent) ?? []);
  }

  /** For a batch of the run that was last asked about. */
  keep(index: number, corpus: Corpus): void {
    this.corpora.set(index, corpus);
    if (this.corpora.size > KEPT) this.corpora.delete(Math.min(...this.corpora.keys()));
  }
}
