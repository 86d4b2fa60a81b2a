import type { Input, Subject } from "@pun-lang/gen";
import { printValue } from "@pun-lang/interpreter";
import type { JavaScript } from "@pun-lang/interpreter/internal";
import { type CoreArm, inPrelude } from "@pun-lang/types";
import { FEW, type Survey, smallestHashes } from "./batch.js";
import { excerptOf } from "./excerpt.js";

/** The tests of a batch whose inputs are kept as samples. */
const SAMPLED = new Set([3, 10, 30, 100, 300, 1000, 2000, 3000, 4000, 5000]);

/** Gathers the statistics of a batch. */
class Surveyor {
  /** The arms that no test has taken yet. */
  private unreached: readonly CoreArm[];
  private totalSize = 0;
  private readonly sizes: number[] = new Array(32).fill(0);
  private readonly methods: Record<string, number> = {};
  private readonly samples: string[][] = [];

  constructor(
    private readonly subject: Subject,
    private readonly javascript: JavaScript | undefined,
  ) {
    javascript?.survey();
    const arms = subject.code.flatMap((core) => (core.kind === "case" ? core.arms : []));
    this.unreached = arms.filter(({ span }) => !inPrelude(span));
  }

  noteArms(): void {
    const { coverage } = this.subject.machine;
    this.unreached = this.unreached.filter(({ body }) => !coverage?.counts[coverage.siteOf(body) ?? -1]);
  }

  add(input: Input, method: string, size: number, count: number): void {
    const { nameOf } = this.subject.program;
    this.totalSize += size;
    this.sizes[32 - Math.clz32(size)]++;
    this.methods[method] = (this.methods[method] ?? 0) + 1;
    if (SAMPLED.has(count))
      this.samples.push(
        input.map((value, at) =>
          printValue(value, { nameOf, type: this.subject.shapes[at].type, maxLength: 2000 }),
        ),
      );
  }

  finish(): Survey {
    const { totalSize, sizes, methods, samples } = this;
    const foreign = this.javascript?.survey();
    const unreached = [
      ...this.unreached.map(({ span }) => excerptOf(span)),
      ...(foreign?.unreached ?? []),
    ].sort((a, b) => a.file.localeCompare(b.file) || a.start - b.start);
    return { totalSize, sizes, methods, unreached, samples, uninstrumented: foreign?.uninstrumented };
  }
}

/** Counts the tests of a batch. */
export class Tally {
  tests = 0;
  private readonly hashes = new Set<number>();
  private readonly surveyor: Surveyor | undefined;

  constructor(subject: Subject, stats: boolean, javascript: JavaScript | undefined) {
    this.surveyor = stats ? new Surveyor(subject, javascript) : undefined;
  }

  /** Call after each input has run. A discarded one counts too, or the arms that reject would all seem unreached. */
  noteArms(): void {
    this.surveyor?.noteArms();
  }

  add({ input, method, size, hash }: { input: Input; method: string; size: number; hash: number }): void {
    this.tests++;
    if (this.surveyor || this.hashes.size < FEW) this.hashes.add(hash);
    this.surveyor?.add(input, method, size, this.tests);
  }

  finish(): { tests: number; hashes: Uint32Array; survey: Survey | undefined } {
    return {
      tests: this.tests,
      hashes: smallestHashes(Uint32Array.from(this.hashes)),
      survey: this.surveyor?.finish(),
    };
  }
}
