// vitest as the host of a property.
import { join } from "node:path";
import { clock } from "@pun-lang/node/background";
import { type Host, isTool } from "@pun-lang/property/runner";
import type { ExpectStatic, RunnerTask, RunnerTestCase } from "vitest";
import { type ProjectContext, RUNNING } from "../context.js";
import { VitestAssertions } from "./assertions.js";
import { IS_PROPERTY } from "./turns.js";

/** Fake timers replace `Date`, but this bundle has loaded before them. */
const { now: sinceEpoch } = Date;

const fullTitle = ({ name, suite }: RunnerTask): string => (suite ? `${fullTitle(suite)} > ${name}` : name);

export function hostFor(
  { root, cwd, flags, options, testTimeout, folder }: ProjectContext,
  task: RunnerTestCase,
  expect: ExpectStatic,
): Host {
  const { context } = task;
  const isProperty = IS_PROPERTY in task.meta;
  const ms = (isProperty ? testTimeout : task.timeout) || Number.POSITIVE_INFINITY;
  // vitest starts its timer after the hooks, so this is early, and errs on the safe side.
  const startedAt =
    clock.now() -
    (task.result?.retryCount || task.result?.repeatCount ? 0 : sinceEpoch() - (task.result?.startTime ?? 0));
  const left = (limit: number): number => startedAt + Math.min(ms, limit) - clock.now();
  return {
    test: task,
    file: task.file.filepath,
    title: task.name,
    fullTitle: fullTitle(task),
    root,
    cwd,
    defaults: options,
    timeLimit: { ms, setting: "testTimeout", ...(!isProperty && { left }) },
    signal: context.signal,
    command: (file, patternFor) => ["npx", "vitest", "run", file, ...flags, "-t", patternFor(task.name)],
    onEnd: (callback) =>
      context.onTestFinished(() => {
        const error = callback();
        if (error && task.result?.state !== "fail") throw error;
      }),
    isTool,
    // A test that has asked for an `expect` of its own is judged by that one's counts.
    assertions: new VitestAssertions(task, Reflect.get(context, "_local") ? context.expect : expect),
    running: { folder: join(folder, RUNNING), key: task.id },
    // A worker can send only plain data, and reporters should see no field that is `undefined`.
    record: (result) => Object.assign(task.meta, { pun: JSON.parse(JSON.stringify(result)) }),
    warn: (message) => console.warn(message),
    skip: context.skip,
  };
}
