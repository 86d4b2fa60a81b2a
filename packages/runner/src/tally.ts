import type { Find, Subject } from "@pun-lang/gen";
import { printValue } from "@pun-lang/interpreter";
import type { JavaScript } from "@pun-lang/interpreter/internal";
import { inPrelude } from "@pun-lang/types";
import { type Batch, FEW, smallestHashes } from "./batch.js";
import { excerptOf } from "./excerpt.js";

/** The tests of a batch whose inputs are kept as samples. */
const SAMPLED = new Set([3, 10, 30, 100, 300, 1000, 2000, 3000, 4000, 5000]);

/** Counts the tests of a batch, and gathers its statistics if they are wanted. */
export class Tally {
  tests = 0;
  private readonly hashes = new Set<number>();
  private totalSize = 0;
  private readonly sizes: number[] = new Array(32).fill(0);
  private readonly methods: Record<string, number> = {};
  private readonly samples: string[][] = [];

  constructor(
    private readonly subject: Subject,
    private readonly stats: boolean,
    private readonly javascript: JavaScript | undefined,
  ) {}

  /** Forgets which arms and branches have been reached. */
  restart(): void {
    this.subject.machine.coverage?.counts.fill(0);
    this.javascript?.survey();
  }

  add({ input, method, size, hash }: Omit<Find, "method"> & { readonly method: string }): void {
    this.tests++;
    if (this.stats || this.hashes.size < FEW) this.hashes.add(hash);
    if (!this.stats) return;
    const { program, shapes } = this.subject;
    this.totalSize += size;
    this.sizes[32 - Math.clz32(size)]++;
    this.methods[method] = (this.methods[method] ?? 0) + 1;
    if (!SAMPLED.has(this.tests)) return;
    this.samples.push(
      input.map((value, at) =>
        printValue(value, { nameOf: program.nameOf, type: shapes[at].type, maxLength: 2000 }),
      ),
    );
  }

  /** A discarded input reaches arms too, or those that reject would all seem unreached. */
  finish(): Pick<Batch, "tests" | "hashes" | "survey" | "unreached"> {
    const { tests, totalSize, sizes, methods, samples, subject } = this;
    const { coverage } = subject.machine;
    const foreign = this.javascript?.survey();
    const arms = subject.code
      .flatMap((core) => (core.kind === "case" ? core.arms : []))
      .filter(({ span, body }) => !inPrelude(span) && !coverage?.counts[coverage.siteOf(body) ?? -1]);
    return {
      tests,
      hashes: smallestHashes(Uint32Array.from(this.hashes)),
      unreached: [...arms.map(({ span }) => excerptOf(span)), ...(foreign?.unreached ?? [])].sort(
        (a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.start - b.start,
      ),
      survey: this.stats
        ? { totalSize, sizes, methods, samples, uninstrumented: foreign?.uninstrumented }
        : undefined,
    };
  }
}
