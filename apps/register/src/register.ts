// `pun-lang/register`, for `node --import` or `--require`. It loads more only where there may be properties.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isMainThread } from "node:worker_threads";
import { installRunner, mayHaveProperties } from "@pun-lang/property/runner";
import type * as Bundle from "./runner.js";

const loadRunner = (): typeof Bundle => require(join(__dirname, "register-runner.cjs"));

/** A runner such as mocha is itself the main module, and its test files are not known yet. */
function mainMayHaveProperties(main: string): boolean {
  try {
    return /[\\/]node_modules[\\/]/.test(main) || mayHaveProperties(readFileSync(main, "utf8"));
  } catch {
    return true;
  }
}

// The process that `node --test` starts first only starts others.
const isLauncher =
  process.execArgv.includes("--test") && !process.execArgv.join().includes("test-isolation=none");

if (isMainThread && !isLauncher) {
  installRunner({
    load: () => loadRunner().start(),
    declare: (...args) => loadRunner().declare(...args),
    presentHost: (caller) => loadRunner().presentHost(caller),
    callsIn: (file) => loadRunner().readCalls(file),
  });
  if (mainMayHaveProperties(process.argv[1] ?? "")) loadRunner();
}
