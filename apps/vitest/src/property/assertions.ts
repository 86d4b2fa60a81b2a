// What vitest keeps for a whole test, and a property needs for each input: soft failures, counts, and what is printed.
import { Writable } from "node:stream";
import type { ExpectStatic, RunnerTestCase } from "vitest";

export class Assertions {
  private readonly state: ReturnType<ExpectStatic["getState"]>;
  /** Those of the hooks. */
  private readonly earlierErrors: number;

  constructor(
    private readonly task: RunnerTestCase,
    expect: ExpectStatic,
  ) {
    this.state = expect.getState();
    this.earlierErrors = task.result?.errors?.length ?? 0;
  }

  begin(): void {
    const { state } = this;
    state.assertionCalls = 0;
    state.expectedAssertionsNumber = null;
    state.isExpectingAssertions = false;
  }

  /** The promises of `resolves` and `rejects` that the body did not await. */
  takeUnawaited(): Promise<unknown>[] {
    return this.task.promises?.splice(0) ?? [];
  }

  /** The first `expect.soft` that failed. */
  takeSoftError(): unknown {
    const { result } = this.task;
    if (!result?.errors || result.errors.length === this.earlierErrors) return undefined;
    const [first] = result.errors.splice(this.earlierErrors);
    if (this.earlierErrors === 0) Object.assign(result, { state: "run", errors: undefined });
    return first;
  }

  /** Of `expect.assertions` or `expect.hasAssertions`. */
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
  }
}

const SILENT = new Writable({ write: (_chunk, _encoding, done) => done() });

/** Gives the function that ends it. It is the streams that are replaced, so spies on `console` go on working. */
export function muteConsole(): () => void {
  const target = console;
  const streams = { _stdout: Reflect.get(target, "_stdout"), _stderr: Reflect.get(target, "_stderr") };
  Object.assign(target, { _stdout: SILENT, _stderr: SILENT });
  return () => void Object.assign(target, streams);
}
