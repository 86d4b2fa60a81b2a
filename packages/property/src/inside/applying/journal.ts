// All that `apply` has done in one call of a property's body.
import type { Service } from "@pun-lang/typescript/schema";
import {
  filled,
  LABELS,
  type MadeCall,
  madeCallOf,
  readCallsWith,
  type Tables,
} from "@pun-lang/typescript/values";
import { shown } from "../../report/wording.js";
import { Results, type Use } from "./results.js";

export interface Call {
  readonly method: string;
  readonly args: readonly unknown[];
}

export interface Target {
  readonly object: object;
  readonly results: Results;
  /** Its stack has the first `apply` to this target, if the call of the body is sure to be reported. */
  readonly place: Error | undefined;
  last: Application | undefined;
  writtenCalls: number;
}

interface Arguments {
  readonly args: readonly unknown[];
  /** Each reference has one of these, in the order of `filled`. There is none where the drawn value served. */
  readonly uses: readonly (Use | undefined)[];
}

/** An application is one call that was made of one target. */
export interface Application extends Arguments {
  readonly target: Target;
  readonly call: Call;
  readonly method: string;
  /** There is none for a call that the user wrote. */
  readonly made: MadeCall | undefined;
  readonly label: number;
  /** These are the arguments of such a call as source text, from before the method could change them. */
  readonly written: readonly string[] | undefined;
  /** This method was the last to be given its result. */
  lastTaker: string | undefined;
  isAsync: boolean;
  /** So many applications had begun when this one returned, threw or settled. */
  endedAfter: number | undefined;
  result: unknown;
  failure: { readonly thrown: unknown } | undefined;
}

/** The calls that the user wrote take their labels in steps of this, which spreads them over all. */
const LABEL_STEP = 13;

/** Gives nothing if an argument can only be a result, and there is none. */
function argumentsFrom(results: Results, made: MadeCall): Arguments | undefined {
  if (!made.hasReferences) return { args: made.args, uses: [] };
  const uses: (Use | undefined)[] = [];
  let isWhole = true;
  const args = filled(made.args, ({ link, drawn, fits }, inner) => {
    const use = link && results.find(link, fits);
    uses.push(use);
    isWhole &&= use !== undefined || drawn !== undefined;
    return use ? use.value : inner(drawn?.value);
  });
  return isWhole ? { args, uses } : undefined;
}

export class Journal {
  readonly applications: Application[] = [];
  /** Each names two methods that were given one result in turn. The search takes a new one as it does a new branch. */
  readonly histories = new Set<string>();
  private readonly targets = new Map<object, Target>();
  private readonly firstTargets = new Map<Service, Target>();
  private readonly given = new Map<MadeCall, readonly unknown[]>();

  /** Printing is slow, so only a call of the body that is sure to be reported does it at once. */
  constructor(
    tables: Tables,
    private readonly isReported: boolean,
  ) {
    readCallsWith(tables, (made) => {
      const target = this.firstTargets.get(made.service);
      return this.given.get(made) ?? (target && argumentsFrom(target.results, made)?.args);
    });
  }

  /** This call was applied last. It may still be running. */
  get last(): Application | undefined {
    return this.applications.at(-1);
  }

  /** Gives nothing if the call must be skipped. */
  begin(object: object, call: Call): Application | undefined {
    const target = this.targets.get(object) ?? {
      object,
      results: new Results(),
      place: this.isReported ? new Error() : undefined,
      last: undefined,
      writtenCalls: 0,
    };
    this.targets.set(object, target);
    const made = madeCallOf(call);
    if (made && !this.firstTargets.has(made.service)) this.firstTargets.set(made.service, target);
    if (!made && !Array.isArray(call.args))
      throw new TypeError(
        `\`apply\` takes a call whose \`args\` are an array, but they are ${shown(call.args)}.`,
      );
    // A call that is repeated, to see that it is idempotent, must not be given its own result.
    const repeated = target.last?.made === made ? target.last : undefined;
    const given = made ? (repeated ?? argumentsFrom(target.results, made)) : { args: call.args, uses: [] };
    if (given === undefined) return undefined;
    if (made?.hasReferences) this.given.set(made, given.args);
    target.last = {
      args: given.args,
      uses: given.uses,
      target,
      call,
      method: call.method,
      made,
      label: made?.label ?? (target.writtenCalls++ * LABEL_STEP) % LABELS,
      written: this.isReported && !made ? given.args.map(shown) : undefined,
      lastTaker: undefined,
      isAsync: false,
      endedAfter: undefined,
      result: undefined,
      failure: undefined,
    };
    for (const use of given.uses) if (use) this.noteUse(use.of, call.method);
    this.applications.push(target.last);
    return target.last;
  }

  private noteUse(of: Application, method: string): void {
    this.histories.add(`${of.method} ${of.lastTaker} ${method}`);
    of.lastTaker = method;
  }

  returned(application: Application, result: unknown): unknown {
    application.endedAfter = this.applications.length;
    application.result = result;
    application.target.results.add(application);
    return result;
  }

  threw(application: Application, thrown: unknown): unknown {
    application.endedAfter = this.applications.length;
    application.failure = { thrown };
    return thrown;
  }
}
