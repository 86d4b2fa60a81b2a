// The host of a `check` in a script. The other hosts start from it, and replace what their runners do better.
import { relative } from "node:path";
import type { Host } from "../host.js";
import { nodeFlags } from "./node-flags.js";
import { isTool } from "./tools.js";

/** A runner without a time limit is taken to have the usual one, so that a call which hangs is still found out. */
export const NO_LIMIT: Host["timeLimit"] = { ms: 5000, setting: "timeout" };

/** The checks of a script count as those of one test. */
const SCRIPT = {};

export const plainHost = (file: string): Host => ({
  test: SCRIPT,
  file,
  title: "check",
  fullTitle: "check",
  root: process.cwd(),
  cwd: process.cwd(),
  defaults: {},
  timeLimit: NO_LIMIT,
  signal: new AbortController().signal,
  command: () => ["node", ...nodeFlags(), relative(".", process.argv[1] ?? file), ...process.argv.slice(2)],
  isTool,
  record: () => {},
  warn: (message) => console.warn(message),
  skip: (reason) => console.warn(reason),
});
