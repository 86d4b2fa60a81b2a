import { type Corpus, parentsOf } from "./batch.js";

/** Keeps the corpora of one run's batches for as long as a later batch may start from them. */
export class Lineage {
  private readonly corpora = new Map<number, Corpus>();

  keep(index: number, corpus: Corpus | undefined): void {
    if (corpus) this.corpora.set(index, corpus);
  }

  /** Gives the corpora that a batch starts from. `rerun` gives the corpus of a parent that is not kept. */
  inheritance(index: number, rerun?: (index: number) => Corpus | undefined): Corpus[] {
    return parentsOf(index).flatMap((parent) => this.corpora.get(parent) ?? rerun?.(parent) ?? []);
  }

  /** Drops the corpora that no batch from this one on starts from, and gives them. */
  dropBefore(index: number): Corpus[] {
    const [oldestWanted = 0] = parentsOf(index);
    const dropped = [...this.corpora].filter(([own]) => own < oldestWanted);
    for (const [own] of dropped) this.corpora.delete(own);
    return dropped.map(([, corpus]) => corpus);
  }
}
