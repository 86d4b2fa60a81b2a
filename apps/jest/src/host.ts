// jest as the host of a property.
import { clock } from "@pun-lang/node/background";
import { type Host, nodeFlags, plainHost } from "@pun-lang/property/runner";
import { JestAssertions } from "./assertions.js";
import { CONTEXT, type Context, RUN_VARIABLE, type Run } from "./context.js";
import type { Block, ExpectState, Test } from "./jest.js";
import type { Circumstances } from "./test-file.js";

/** jest has no way to say that a test has no limit, so `property` gives it the longest that a timer can hold. */
export const UNTIMED_MS = 2 ** 31 - 1;

export class RunningTest {
  readonly start = clock.now();
  readonly endings: (() => Error | undefined)[] = [];

  /** `usualMs` is the limit of a test that has none of its own. */
  constructor(
    readonly test: Test,
    readonly usualMs: number,
  ) {}

  end(): void {
    const error = this.endings.map((ending) => ending()).find(Boolean);
    if (error && this.test.errors.length === 0) this.test.errors.push(error);
  }
}

/** The outermost block stands for the file. */
const titlesOf = ({ name, parent }: Block | Test): string[] => (parent ? [...titlesOf(parent), name] : []);

/** All that jest's consoles print goes through these methods. */
function mute(console: object): () => void {
  const methods = ["_log", "_logError"];
  for (const method of methods) Reflect.set(console, method, () => {});
  return () => {
    for (const method of methods) Reflect.deleteProperty(console, method);
  };
}

export function hostFor(
  { path, config, environment }: Circumstances,
  running: RunningTest,
  expect: ExpectState,
): Host {
  const { test, usualMs, start } = running;
  const run: Partial<Run> = JSON.parse(process.env[RUN_VARIABLE] ?? "{}");
  const isProperty = test.timeout === UNTIMED_MS;
  const ms = (!isProperty && test.timeout) || usualMs;
  const left = (limit: number): number => start + Math.min(ms, limit) - clock.now();
  const hasModules = nodeFlags().includes("--experimental-vm-modules");
  const jest = ["npx", ...(hasModules ? ["--node-options=--experimental-vm-modules"] : []), "jest"];
  const project = config.displayName ? ["--selectProjects", config.displayName.name] : [];
  const { console } = environment.global;
  // jest prints the stack of each call of `console`, but not its test. A promise's callback has no stack.
  const warn = (message: string): void =>
    void Promise.resolve(`${test.name}: ${message}`).then(console.warn.bind(console));
  return {
    ...plainHost(path),
    test,
    title: test.name,
    fullTitle: titlesOf(test).join(" > "),
    root: config.rootDir,
    cwd: run.cwd ?? process.cwd(),
    defaults: (config.globals[CONTEXT] as Context | undefined)?.options ?? {},
    timeLimit: { ms, setting: "testTimeout", ...(!isProperty && { left }) },
    command: (file, patternFor) => [
      ...jest,
      ...(run.flags ?? []),
      ...project,
      "--runTestsByPath",
      file,
      "-t",
      patternFor(test.name),
    ],
    onEnd: (callback) => void running.endings.push(callback),
    muteConsole: () => mute(console),
    assertions: new JestAssertions(expect),
    ...(run.running && {
      running: { folder: run.running, key: `${process.pid}-${process.env.JEST_WORKER_ID}` },
    }),
    warn,
    skip: warn,
  };
}
