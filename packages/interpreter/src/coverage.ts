import { type Core, inPrelude, reachableFrom } from "@pun-lang/types";
import { CONTEXTS, Trace } from "./trace.js";

/** The bodies of a term's arms or branches. An `if` that only picks a variable or a literal has none worth counting. */
function outcomesOf(core: Core): readonly Core[] {
  if (core.kind === "case") return core.arms.map(({ body }) => body);
  if (core.kind !== "if") return [];
  const outcomes = [...core.branches.map(({ result }) => result), core.otherwise];
  const isPlain = ({ kind }: Core): boolean => kind === "literal" || kind === "local";
  return outcomes.every(isPlain) && core.branches.every(({ condition }) => isPlain(condition))
    ? []
    : outcomes;
}

/** A division counts as comparing its dividend with the nearest multiple of its divisor, where the result leaps. */
const mayCompareNumbers = (core: Core): boolean =>
  core.kind === "compare"
    ? core.of !== "booleans" && core.of !== "strings" && core.of !== "data"
    : core.kind === "arithmetic" && (core.operator === "%" || core.operator === "/");

/** A `case` with fewer arms only walks through a list or a tree. */
const ARMS_OF_A_CONTEXT = 3;

/** The sites of JavaScript code are known only as it runs, so they share this many by a hash. */
const FOREIGN_SITES = 2 ** 14;

const numbered = (cores: readonly Core[]): Map<Core, number> =>
  new Map(Array.from(new Set(cores), (core, at) => [core, at]));

/** What runs tell the search. Compiled code counts the arms and branches that it takes, and notes what it compares. */
export class Coverage {
  /** By site, over all runs. Whoever wants the counts of one run resets them. */
  readonly counts: Int32Array;
  readonly trace: Trace;
  private readonly sites: ReadonlyMap<Core, number>;
  private readonly comparisons: ReadonlyMap<Core, number>;
  private readonly contexts: ReadonlyMap<Core, number>;

  /** Covers these terms and the definitions that they use. At each of `conclusions`, the trace's branches start afresh. */
  constructor(
    roots: readonly Core[],
    readonly conclusions: ReadonlySet<Core> = new Set(),
  ) {
    const code = reachableFrom(roots);
    this.sites = numbered(code.flatMap(outcomesOf));
    this.comparisons = numbered(code.filter(mayCompareNumbers));
    this.contexts = numbered(
      code
        .filter(
          (core) => core.kind === "case" && core.arms.length >= ARMS_OF_A_CONTEXT && !inPrelude(core.span),
        )
        .flatMap(outcomesOf),
    );
    const foreign = code.some(({ kind }) => kind === "foreign") ? FOREIGN_SITES : 0;
    this.counts = new Int32Array(this.sites.size);
    this.trace = new Trace(this.sites.size + foreign, this.comparisons.size + foreign);
  }

  get hasContexts(): boolean {
    return this.contexts.size > 0;
  }

  /** The index in `counts` for the body of an arm or a branch. */
  siteOf(body: Core): number | undefined {
    return this.sites.get(body);
  }

  /** The trace's context from this arm's body on, if it sets one. */
  contextOf(body: Core): number | undefined {
    const index = this.contexts.get(body);
    return index === undefined ? undefined : 1 + (index % (CONTEXTS - 1));
  }

  comparisonOf(core: Core): number | undefined {
    return this.comparisons.get(core);
  }

  /** `key` is a hash that stands for a branch of JavaScript code. */
  foreignBranch(key: number, times: number): void {
    this.trace.branch((this.sites.size + (key & (FOREIGN_SITES - 1))) * CONTEXTS, times);
  }

  foreignComparison(key: number, left: number, right: number): void {
    this.trace.keepCloser(this.comparisons.size + (key & (FOREIGN_SITES - 1)), left, right);
  }
}
