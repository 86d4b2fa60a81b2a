// `pun-lang/jest`. It changes one thing that jest does: which class runs the modules of a test file.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { requireDefaults } from "@pun-lang/property/options";
import { takeNotes } from "@pun-lang/property/runner";
import type { Options } from "./api.js";
import { CONTEXT, type Context, RUN_VARIABLE, type Run } from "./context.js";

interface Config {
  readonly projects?: readonly (string | Config)[];
  readonly globals?: object;
  readonly runtime?: string;
  readonly dependencyExtractor?: string;
}

let hasStarted = false;

/** jest says only that a worker has gone, so the notes that dead workers left are printed as it ends. */
function startRun(): void {
  if (hasStarted) return;
  hasStarted = true;
  const running = mkdtempSync(join(tmpdir(), "pun-"));
  process.once("exit", () => {
    for (const note of takeNotes(running).values()) console.error(`\n${note}`);
    rmSync(running, { recursive: true, force: true });
  });
  const options = { config: { type: "string", short: "c" }, rootDir: { type: "string" } } as const;
  const { values } = parseArgs({ options, strict: false });
  const flags = Object.keys(options).flatMap((name) =>
    typeof values[name] === "string" ? [`--${name}`, values[name]] : [],
  );
  const run: Run = { cwd: process.cwd(), flags, running };
  process.env[RUN_VARIABLE] = JSON.stringify(run);
}

function withPun(config: Config, options: Options): Config {
  const runtime = join(__dirname, "jest-runtime.cjs");
  if (config.runtime === runtime) return config;
  const context: Context = { options, runtime: config.runtime };
  return {
    dependencyExtractor: join(__dirname, "jest-dependencies.cjs"),
    ...config,
    ...(config.projects && {
      projects: config.projects.map((one) => (typeof one === "string" ? one : withPun(one, options))),
    }),
    runtime,
    globals: { ...config.globals, [CONTEXT]: context },
  };
}

export function pun(config: unknown = {}, options: Options = {}): unknown {
  requireDefaults(options);
  startRun();
  if (typeof config === "function") return async (...args: unknown[]) => pun(await config(...args), options);
  if (config instanceof Promise) return config.then((settled) => pun(settled, options));
  if (typeof config !== "object" || config === null)
    throw new TypeError(
      "pun() takes jest's configuration: an object, a promise, or a function that gives one.",
    );
  return withPun(config, options);
}
