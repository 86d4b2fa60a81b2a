// Tells the search what instrumented code did.
import { getHeapStatistics } from "node:v8";
import { hashText, Problem } from "@pun-lang/gen/internal";
import { addToTrace, installProbes } from "@pun-lang/instrument";
import { CONTEXTS, Trace, type Words } from "@pun-lang/interpreter/internal";
import type { Attempt } from "@pun-lang/runner/internal";
import type { Inputs } from "@pun-lang/typescript/values";

const probes = installProbes();

const BRANCH_SITES = 8191;

/** Sites are shared out by a hash. All properties use one trace, since it is large. */
const trace = new Trace(BRANCH_SITES, 4093);

/** What a call costs beside its steps. */
const STEPS_PER_CALL = 200;

/** Steps are handed out so many at a time, while the heap has room. A loop that fills it would end the worker. */
const SLICE = 500_000;

function hasRoom(): boolean {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  return used < 0.4 * limit;
}

export class Guide {
  readonly problem: Problem;
  private readonly seen = new Uint8Array(trace.hits.length);
  private readonly learnt = new Set<Words>();

  constructor({ shapes, draws, menders }: Inputs, samples: readonly string[] = []) {
    trace.clear();
    trace.words = undefined;
    this.problem = new Problem(shapes, { strings: [], numbers: [] }, trace);
    Object.assign(this.problem.extras, { draws, menders, samples });
  }

  /** A call that has taken its attempt's steps may go on for as many as `overrun` then gives, in all. */
  begin({ steps }: Attempt, overrun: () => number): void {
    const more = (taken: number): number => {
      const most = taken < steps ? steps : overrun();
      return taken < most && hasRoom() ? Math.min(SLICE, most - taken) : 0;
    };
    probes.begin(Math.min(SLICE, steps), trace.words !== undefined, more);
  }

  get hasRunOut(): boolean {
    return probes.diverged() !== undefined;
  }

  /** Gives what was thrown if the steps ran out. */
  end({ purpose }: Attempt, labels: Iterable<string> = []): Error | undefined {
    const steps = probes.end();
    if (purpose === "given") return probes.diverged();
    this.problem.charge("step", STEPS_PER_CALL + steps);
    trace.clear();
    addToTrace(probes, trace);
    // A label that is true counts as a branch, so the search keeps its input and goes on from there.
    for (const label of labels) trace.branch(((hashText(label) >>> 0) % BRANCH_SITES) * CONTEXTS, 1);
    if (purpose === "search" && this.tookNewBranch()) this.learnLiterals();
    return probes.diverged();
  }

  /** The check may have ended in the middle of a call. */
  close(): void {
    probes.end();
  }

  private tookNewBranch(): boolean {
    let isNew = false;
    for (let at = 0; at < trace.branchCount; at++) {
      isNew ||= this.seen[trace.branches[at]] === 0;
      this.seen[trace.branches[at]] = 1;
    }
    return isNew;
  }

  /** Only those of the code that the property runs. The rest of a test file or a package would drown them. */
  private learnLiterals(): void {
    for (const words of probes.literalsMet())
      if (this.learnt.size < this.learnt.add(words).size) this.problem.written.add(words);
  }
}
