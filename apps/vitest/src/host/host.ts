// vitest as the host of a property. This is the bundle that `pun-lang/test` loads.
import type { Host } from "@pun-lang/property";
import type { ExpectStatic, RunnerTask, TestContext } from "vitest";
import type { FileContext } from "../context.js";
import { isTool } from "../tools.js";
import { VitestAssertions } from "./assertions.js";

export { apply, assume, check, draw, sometimes, unreliable } from "@pun-lang/property";

const fullTitle = ({ name, suite }: RunnerTask): string => (suite ? `${fullTitle(suite)} > ${name}` : name);

/** Here `JSON` is the real one, whatever the test has mocked. */
export const parseContext = (json: string): FileContext => JSON.parse(json);

export function hostFor(
  { root, cwd, flags, options, testTimeout, running }: FileContext,
  { task, signal, skip }: Pick<TestContext, "task" | "signal" | "skip">,
  expect: ExpectStatic,
): Host {
  return {
    test: task,
    file: task.file.filepath,
    title: task.name,
    fullTitle: fullTitle(task),
    root,
    cwd,
    defaults: options,
    timeLimit: { ms: testTimeout || Number.POSITIVE_INFINITY, setting: "testTimeout" },
    signal,
    command: (file, pattern) => ["npx", "vitest", "run", file, ...flags, "-t", pattern],
    isTool,
    assertions: new VitestAssertions(task, expect),
    running: { folder: running, key: task.id },
    // A worker can send only plain data, and reporters should see no field that is `undefined`.
    record: (result) => Object.assign(task.meta, { pun: JSON.parse(JSON.stringify(result)) }),
    warn: (message) => console.warn(message),
    skip,
  };
}
