// What jest keeps for a whole test, and a property needs for each input: failed snapshots, and counts.
import { type Assertions, Snapshots } from "@pun-lang/property/runner";
import type { ExpectState } from "./jest.js";

export class JestAssertions implements Assertions {
  /** This is what the test had before the property began. */
  private readonly before: Pick<
    ExpectState,
    "assertionCalls" | "expectedAssertionsNumber" | "isExpectingAssertions"
  >;
  private readonly earlierErrors: number;
  private readonly unmatched: number;
  private snapshots: Snapshots | undefined;

  constructor(private readonly state: ExpectState) {
    const { assertionCalls, expectedAssertionsNumber, isExpectingAssertions } = state;
    this.before = { assertionCalls, expectedAssertionsNumber, isExpectingAssertions };
    this.earlierErrors = state.suppressedErrors.length;
    this.unmatched = state.snapshotState.unmatched;
  }

  get count(): number {
    return this.state.assertionCalls;
  }

  begin(): void {
    const { state } = this;
    this.snapshots ??= new Snapshots(state.snapshotState);
    this.snapshots.rewind();
    state.assertionCalls = 0;
    state.expectedAssertionsNumber = null;
    state.isExpectingAssertions = false;
  }

  /** jest keeps no list of these, so one that fails is a floating rejection. */
  takeUnawaited(): Promise<unknown>[] {
    return [];
  }

  /** A snapshot that differs does not throw. */
  takeSoftError(): unknown {
    const { suppressedErrors } = this.state;
    return suppressedErrors.length > this.earlierErrors
      ? suppressedErrors.splice(this.earlierErrors)[0]
      : undefined;
  }

  countError(): unknown {
    const { assertionCalls: made, expectedAssertionsNumber: promised, ...state } = this.state;
    const miscounted = (error: Error | undefined, wanted: string): Error =>
      Object.assign(error ?? new Error(), {
        message: `Expected ${wanted} to be called, but got ${made}.`,
        matcherResult: undefined,
      });
    if (promised !== null && made !== promised)
      return miscounted(state.expectedAssertionsNumberError, `${promised} assertions`);
    return state.isExpectingAssertions && made === 0
      ? miscounted(state.isExpectingAssertionsError, "an assertion")
      : undefined;
  }

  /** A property counts as one assertion of its test, and as at most one snapshot that failed. */
  end(): void {
    const { state, before } = this;
    Object.assign(state, before, { assertionCalls: before.assertionCalls + 1 });
    state.snapshotState.unmatched = Math.min(state.snapshotState.unmatched, this.unmatched + 1);
    this.snapshots?.end();
    this.snapshots = undefined;
  }
}
