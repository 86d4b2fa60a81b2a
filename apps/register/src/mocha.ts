// mocha as the host of a `check`.
import { readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { parseArgs } from "node:util";
import { clock } from "@pun-lang/node/background";
import {
  forgetCalls,
  type Host,
  mayHaveProperties,
  nodeFlags,
  plainHost,
  readAhead,
} from "@pun-lang/property/runner";

interface Test {
  readonly title: string;
  readonly file: string;
  readonly state?: string;
  titlePath(): string[];
  timeout(): number;
  skip(): never;
  /** A test that mocha tries again is a copy, and this gives the first. */
  retriedTest(): Test | undefined;
}

interface HookContext {
  readonly currentTest: Test;
  timeout(ms: number): void;
}

type Hook = (callback: (this: HookContext) => unknown) => void;

interface MochaRunner {
  readonly suite: { beforeEach: Hook; afterEach: Hook };
  run(...args: unknown[]): unknown;
}

let running: { test: Test; start: number; endings: (() => Error | undefined)[] } | undefined;

function surroundTests({ suite }: MochaRunner): void {
  suite.beforeEach(async function () {
    const test = this.currentTest;
    this.timeout(0);
    if (mayHaveProperties(readFileSync(test.file, "utf8"))) await readAhead(test.file);
    running = { test, start: clock.now(), endings: [] };
  });
  suite.afterEach(function () {
    const error = running?.endings.map((ending) => ending()).find(Boolean);
    running = undefined;
    if (error && this.currentTest.state === "passed") throw error;
  });
}

/** With `--parallel` or `--watch`, one process has many runs, and each has a root suite of its own. */
export function followMocha(): void {
  const mocha = createRequire(realpathSync(process.argv[1]))("mocha");
  const prototype: MochaRunner = (mocha.Runner ?? mocha.default.Runner).prototype;
  const { run } = prototype;
  prototype.run = function (...args) {
    forgetCalls();
    surroundTests(this);
    return run.apply(this, args);
  };
}

export function mochaHost(): Host | undefined {
  if (running === undefined) return undefined;
  const { test, start, endings } = running;
  const ms = test.timeout() || Number.POSITIVE_INFINITY;
  const options = nodeFlags().map(inNodeOptions).join(" ");
  return {
    ...plainHost(test.file),
    test: test.retriedTest() ?? test,
    title: test.title,
    fullTitle: test.titlePath().join(" > "),
    timeLimit: { ms, setting: "timeout", left: (limit) => start + Math.min(ms, limit) - clock.now() },
    command: (file, patternFor) => [
      // mocha would drop a line of the report that had a path into its own package.
      "npx",
      ...(options ? [`--node-options=${options}`] : []),
      "mocha",
      ...loaderFlags(),
      file,
      "--grep",
      patternFor(test.title),
    ],
    onEnd: (callback) => void endings.push(callback),
    warn: (message) => console.warn(`${test.title}: ${message}`),
    skip: () => test.skip(),
  };
}

const inNodeOptions = (word: string): string => (/\s/.test(word) ? JSON.stringify(word) : word);

/** These are the flags with which mocha was told to load a compiler, or where to find its settings. */
function loaderFlags(): string[] {
  const options = {
    require: { type: "string", short: "r", multiple: true },
    config: { type: "string" },
  } as const;
  const { values } = parseArgs({ options, strict: false });
  return Object.keys(options).flatMap((name) =>
    [values[name] ?? []].flat().flatMap((value) => [`--${name}`, String(value)]),
  );
}
