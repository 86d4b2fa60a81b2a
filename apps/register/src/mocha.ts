// mocha as the host of a `check`.
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { parseArgs } from "node:util";
import { clock } from "@pun-lang/node/background";
import { type Host, mayHaveProperties, plainHost, readAhead } from "@pun-lang/property/runner";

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

/** Each of mocha's interfaces has its own names for these. */
const hookNamed = (...names: string[]): Hook | undefined =>
  names.map((name) => Reflect.get(globalThis, name)).find((hook) => typeof hook === "function");

export const isMocha = (): boolean =>
  Object.keys(require.cache)
    .concat(process.argv[1])
    .some((path) => /[\\/]node_modules[\\/](?:\.bin[\\/])?_?mocha\b/.test(path));

let running: { test: Test; start: number; endings: (() => Error | undefined)[] } | undefined;

/** A test file is loading, so these hooks surround every test of the run. */
export function followMocha(): void {
  hookNamed(
    "beforeEach",
    "setup",
  )?.(async function () {
    const test = this.currentTest;
    this.timeout(0);
    if (hasProperties(test.file)) await readAhead(test.file);
    running = { test, start: clock.now(), endings: [] };
  });
  hookNamed(
    "afterEach",
    "teardown",
  )?.(function () {
    const error = running?.endings.map((ending) => ending()).find(Boolean);
    running = undefined;
    if (error && this.currentTest.state === "passed") throw error;
  });
}

export function mochaHost(): Host | undefined {
  if (running === undefined) return undefined;
  const { test, start, endings } = running;
  const ms = test.timeout() || Number.POSITIVE_INFINITY;
  return {
    ...plainHost(test.file),
    test: test.retriedTest() ?? test,
    title: test.title,
    fullTitle: test.titlePath().join(" > "),
    timeLimit: { ms, setting: "timeout", left: (limit) => start + Math.min(ms, limit) - clock.now() },
    command: (file, patternFor) => [
      "node",
      ...process.execArgv,
      relative(".", process.argv[1]),
      ...loaderFlags(),
      file,
      "--grep",
      patternFor(test.title),
    ],
    onEnd: (callback) => void endings.push(callback),
    skip: () => test.skip(),
  };
}

const textual = new Map<string, boolean>();

function hasProperties(file: string): boolean {
  textual.set(file, textual.get(file) ?? mayHaveProperties(readFileSync(file, "utf8")));
  return textual.get(file) === true;
}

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
