// `node:test` as the host of a property. It does not say which test is running. But each test is a resource of Node's
// async context, so that can be followed, also among tests that run at once.
import { createHook, executionAsyncResource } from "node:async_hooks";
import { type Host, type Mode, NO_LIMIT, nodeFlags, plainHost } from "@pun-lang/property/runner";

/** These members are not documented, but are the same from Node 20 to 26. */
interface Test {
  readonly name: string;
  readonly parent: Test | null;
  readonly timeout: number | null;
  readonly signal: AbortSignal;
  readonly error: unknown;
  readonly startTime: bigint | null;
  loc?: { file: string; line: number; column: number };
  skip(reason: string): void;
  createHook(name: "after", callback: () => void, options: object): void;
}

const { bigint: nanoseconds } = process.hrtime;

const TEST = Symbol("test");

type Resource = { [TEST]?: Test | undefined };

export function followTests(): void {
  createHook({
    init(_id, type, _trigger, resource) {
      (resource as Resource)[TEST] =
        type === "Test" ? (resource as Test) : (executionAsyncResource() as Resource)[TEST];
    },
  }).enable();
}

export function declareTest(mode: Mode, title: string, run: () => Promise<void>, place: Test["loc"]): void {
  const test: (title: string, options: object, run: () => Promise<void>) => void = require("node:test");
  const runInPlace = (): Promise<void> => {
    const own = (executionAsyncResource() as Resource)[TEST];
    // Reporters would otherwise say that the test stands in this file.
    if (own && place) own.loc = { file: place.file, line: place.line, column: place.column };
    return run();
  };
  // pun keeps its own time.
  test(title, { ...(mode !== "run" && { [mode]: true }), timeout: Number.POSITIVE_INFINITY }, runInPlace);
}

/** The root stands for the file. */
const lineOf = (test: Test): Test[] => (test.parent ? [...lineOf(test.parent), test] : []);

const isSuite = (test: Test): boolean => test.constructor.name === "Suite";

export function nodeTestHost(caller: string): Host | undefined {
  const test = (executionAsyncResource() as Resource)[TEST];
  if (!test?.parent || isSuite(test)) return undefined;
  const line = lineOf(test);
  const ms = test.timeout ?? Number.POSITIVE_INFINITY;
  const left = (limit: number): number =>
    Math.min(ms, limit) - Number(nanoseconds() - (test.startTime ?? nanoseconds())) / 1e6;
  const file = process.execArgv.includes("--test") ? caller : process.argv[1];
  return {
    ...plainHost(file),
    test,
    title: test.name,
    fullTitle: line.map(({ name }) => name).join(" > "),
    timeLimit: Number.isFinite(ms) ? { ms, setting: "timeout", left } : NO_LIMIT,
    signal: test.signal,
    command: (path, patternFor) => [
      "node",
      ...nodeFlags(),
      "--test",
      ...line.filter((one) => !isSuite(one)).map(({ name }) => `--test-name-pattern=${patternFor(name)}`),
      path,
    ],
    onEnd: (callback) =>
      test.createHook(
        "after",
        () => {
          const error = callback();
          if (error && !test.error) throw error;
        },
        { parent: test, hookType: "after" },
      ),
    warn: (message) => console.warn(`${test.name}: ${message}`),
    skip: (reason) => test.skip(reason),
  };
}
