// What vitest keeps for a whole test, and a property needs for each input: soft failures, counts and snapshots.
import { type Assertions, type SnapshotState, Snapshots } from "@pun-lang/property/runner";
import type { ExpectStatic, RunnerTestCase } from "vitest";

export class VitestAssertions implements Assertions {
  private readonly state: ReturnType<ExpectStatic["getState"]>;
  /** The hooks that ran before the property may have left errors of their own. */
  private readonly earlierErrors: number;
  private snapshots: Snapshots | undefined;

  constructor(
    private readonly task: RunnerTestCase,
    expect: ExpectStatic,
  ) {
    this.state = expect.getState();
    this.earlierErrors = task.result?.errors?.length ?? 0;
  }

  get count(): number {
    return this.state.assertionCalls;
  }

  begin(): void {
    const { state } = this;
    this.snapshots ??= new Snapshots(state.snapshotState as unknown as SnapshotState);
    this.snapshots.rewind();
    state.assertionCalls = 0;
    state.expectedAssertionsNumber = null;
    state.isExpectingAssertions = false;
  }

  /** These come from `resolves` and `rejects`. */
  takeUnawaited(): Promise<unknown>[] {
    return this.task.promises?.splice(0) ?? [];
  }

  /** This comes from `expect.soft`. */
  takeSoftError(): unknown {
    const { result } = this.task;
    if (!result?.errors || result.errors.length === this.earlierErrors) return undefined;
    const [first] = result.errors.splice(this.earlierErrors);
    if (this.earlierErrors === 0) Object.assign(result, { state: "run", errors: undefined });
    return first;
  }

  /** This comes from `expect.assertions` or `expect.hasAssertions`. */
  countError(): unknown {
    const { assertionCalls, expectedAssertionsNumber: expected, isExpectingAssertions } = this.state;
    if (typeof expected === "number" && assertionCalls !== expected)
      return this.state.expectedAssertionsNumberErrorGen?.();
    return isExpectingAssertions && assertionCalls === 0 ? this.state.isExpectingAssertionsError : undefined;
  }

  /** A property is an assertion, also for a project that requires one of each test. */
  end(): void {
    this.begin();
    this.state.assertionCalls = 1;
    this.snapshots?.end();
    this.snapshots = undefined;
    // Each of the shrinker's candidates has counted as a snapshot that failed.
    const { unmatched } = this.state.snapshotState;
    if (unmatched.get(this.task.id) > 1) unmatched.set(this.task.id, 1);
  }
}
