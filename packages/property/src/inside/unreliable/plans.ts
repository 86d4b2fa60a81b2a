// Says which strikes fall on the next call of a dependency. An applied call has strikes of its own for all that it sets
// off, so removing it leaves those of the others as they were. Every other call is counted against the input's list.
import { AsyncLocalStorage } from "node:async_hooks";
import type { Value } from "@pun-lang/interpreter";
import { type MadeCall, type Strike, strikesIn } from "@pun-lang/typescript/values";

class Plan {
  calls = 0;
  private readonly byOrdinal = new Map<number, Strike[]>();

  constructor(list: Value | undefined) {
    for (const strike of list === undefined ? [] : strikesIn(list)) {
      const others = this.byOrdinal.get(strike.at) ?? [];
      if (!others.some(({ kind }) => kind === strike.kind))
        this.byOrdinal.set(strike.at, [...others, strike]);
    }
  }

  next(): readonly Strike[] {
    return this.byOrdinal.get(this.calls++) ?? [];
  }
}

/** These are the numbers of calls that were counted against each list. */
export interface Counts {
  readonly own: number;
  readonly applied: readonly number[];
}

/** Applied calls may overlap, so only the async context tells whose a call is. */
const applying = new AsyncLocalStorage<MadeCall>();

export class Plans {
  private readonly own: Plan;
  private readonly applied = new Map<MadeCall, Plan>();

  constructor(list: Value | undefined) {
    this.own = new Plan(list);
  }

  /** A call that is applied again goes on where it left off, so a retry does not meet the same faults. */
  within<T>(call: MadeCall, run: () => T): T {
    if (!this.applied.has(call)) this.applied.set(call, new Plan(call.partOf("faults")));
    return applying.run(call, run);
  }

  next(): readonly Strike[] {
    const call = applying.getStore();
    return ((call && this.applied.get(call)) ?? this.own).next();
  }

  /** The context slows all promises, so it is switched off between inputs. */
  close(): Counts {
    applying.disable();
    return { own: this.own.calls, applied: Array.from(this.applied.values(), ({ calls }) => calls) };
  }
}
