// `pun-lang/register`, for `node --import`. It loads more only where there may be properties.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { isMainThread } from "node:worker_threads";
import { installRunner, mayHaveProperties } from "@pun-lang/property/runner";
import type * as Bundle from "./runner.js";

const require = createRequire(import.meta.url);
const loadRunner = (): typeof Bundle => require("./register-runner.cjs");

/** A runner such as mocha is itself the main module, and its test files are not known yet. */
function mainMayHaveProperties(main: string): boolean {
  try {
    return /[\\/]node_modules[\\/]/.test(main) || mayHaveProperties(readFileSync(main, "utf8"));
  } catch {
    return true;
  }
}

/** The hooks that are added last see a module last. pun's must see it as JavaScript, so a compiler's go first. */
async function importLaterFlags(): Promise<void> {
  const args = [...(process.env.NODE_OPTIONS?.split(/\s+/) ?? []), ...process.execArgv];
  const { values } = parseArgs({
    args,
    options: { import: { type: "string", multiple: true } },
    strict: false,
  });
  const specifiers = [values.import ?? []].flat().map(String);
  const isOwn = (specifier: string): boolean => /(?:pun-lang|@pun-lang\/cli)\/register$/.test(specifier);
  const fromProject = createRequire(join(process.cwd(), "package.json"));
  for (const specifier of specifiers.slice(specifiers.findIndex(isOwn) + 1))
    if (specifiers.some(isOwn) && /^tsx(?:\/|$)|\/register\b/.test(specifier) && !isOwn(specifier))
      await import(
        specifier.startsWith("file:") ? specifier : pathToFileURL(fromProject.resolve(specifier)).href
      );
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
  if (mainMayHaveProperties(process.argv[1] ?? "")) {
    await importLaterFlags();
    loadRunner();
  }
}
