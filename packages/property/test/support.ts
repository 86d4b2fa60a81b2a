// A host that only keeps what it is told, and types that need no checker.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runInThisContext } from "node:vm";
import { installProbes, instrument } from "@pun-lang/instrument";
import { onTestFinished } from "vitest";
import { check } from "../src/index.js";

export { assume } from "../src/index.js";

/** A schema, from each parameter's type. A type is the name of a kind, a node, or a list of one type for an array. */
export function typed(parameters) {
  const types = [];
  const refOf = (type) => {
    if (Array.isArray(type)) return types.push({ kind: "array", element: refOf(type[0]) }) - 1;
    if (type.members) return types.push({ kind: "union", members: type.members.map(refOf) }) - 1;
    return types.push(typeof type === "string" ? { kind: type } : type) - 1;
  };
  return {
    parameters: Object.entries(parameters).map(([name, type]) => ({ name, type: refOf(type) })),
    types,
  };
}

/** The value of an expression, with probes in its code. */
export function probed(source) {
  installProbes();
  return runInThisContext(instrument(`(${source})`, "script").code, { filename: "/project/probed.js" });
}

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "pun-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Checks a property, and gives all that the host heard. Nothing is stored unless `host` has a `root`. */
export async function run(parameters, body, options = {}, host = {}) {
  const heard = { warnings: [] };
  const fake = {
    test: {},
    file: "/project/a.test.ts",
    title: "law",
    fullTitle: "suite > law",
    root: "/project",
    cwd: "/project",
    defaults: { seed: 1, store: "root" in host },
    timeLimit: { ms: 60_000, setting: "limit" },
    signal: new AbortController().signal,
    command: (file, patternFor) => ["runner", file, "--grep", patternFor("law")],
    isTool: (file) => /\/(?:src|dist|node_modules)\//.test(file),
    record: (result) => Object.assign(heard, result),
    warn: (message) => heard.warnings.push(message),
    skip: (reason) => Object.assign(heard, { skipReason: reason }),
    ...host,
  };
  const types = "problem" in parameters ? parameters : typed(parameters);
  const error = await check({ types, body, options, declaredAt: new Error() }, fake).catch(
    (thrown) => thrown,
  );
  return { ...heard, error, args: heard.arguments?.map(({ value }) => value).join(", ") };
}
