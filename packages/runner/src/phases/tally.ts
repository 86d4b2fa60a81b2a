import type { Find, Input } from "@pun-lang/gen";
import { type Batch, FEW, smallestHashes } from "../batch.js";
import type { Failure } from "../result.js";

/** The inputs of these tests are kept as samples. */
const SAMPLED = new Set([3, 10, 30, 100, 300, 1000, 2000, 3000, 4000, 5000]);

export interface StatsOptions {
  /** Gives the source of each argument, for the few inputs that are kept as samples. */
  print(input: Input): readonly string[];
}

interface Test extends Omit<Find, "method"> {
  readonly method: Failure["foundBy"];
}

/** Counts the tests of a run, and gathers its statistics if they are wanted. */
export class Tally {
  tests = 0;
  lastMethod: Test["method"] | undefined;
  /** Without statistics, it is enough to know whether few inputs differed. */
  private readonly hashes = new Set<number>();
  private totalSize = 0;
  private readonly sizes: number[] = new Array(32).fill(0);
  private readonly methods: Record<string, number> = {};
  private readonly samples: (readonly string[])[] = [];

  constructor(private readonly stats: StatsOptions | undefined) {}

  add({ input, method, size, hash }: Test): void {
    this.tests++;
    this.lastMethod = method;
    if (this.stats || this.hashes.size < FEW) this.hashes.add(hash);
    if (!this.stats) return;
    this.totalSize += size;
    this.sizes[32 - Math.clz32(size)]++;
    this.methods[method] = (this.methods[method] ?? 0) + 1;
    if (SAMPLED.has(this.tests)) this.samples.push(this.stats.print(input));
  }

  finish(): Pick<Batch, "tests" | "hashes" | "survey"> {
    const { tests, totalSize, sizes, methods, samples } = this;
    return {
      tests,
      hashes: smallestHashes(Uint32Array.from(this.hashes)),
      survey: this.stats && { totalSize, sizes, methods, samples },
    };
  }
}
