// Loads a pun file's imports with Node's own loader, whose hooks compile each file and add its probes.
import Module, { createRequire, register } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { MessageChannel } from "node:worker_threads";
import { hideProbes } from "@pun-lang/instrument";
import { hasSoundSyncHooks, registerHooks } from "../../hooks/register.js";
import { withOwnBuiltIns } from "../built-ins.js";
import type { Advice } from "../protocol.js";
import { SYNC_HOOKS } from "./import-hooks.js";
import { hookRequire, requiredModules } from "./require-hooks.js";
import { connect, formatOf, loadedSources, prefersCommonJs } from "./sources.js";
import { ENTRY } from "./special.js";

/** What an import of a module sees. */
export interface Namespace {
  readonly exports: Readonly<Record<string, unknown>>;
  readonly isCommonJs: boolean;
}

const evaluate = async <T>(source: string): Promise<T> =>
  ((await import(`data:text/javascript,${encodeURIComponent(source)}`)) as { default: T }).default;

export async function installLoader(
  activity: Int32Array,
  { keepsModules, linkFirst }: Advice,
): Promise<void> {
  if (hasSoundSyncHooks()) {
    connect({ activity, keepsModules });
    registerHooks(SYNC_HOOKS);
  } else {
    const { port1, port2 } = new MessageChannel();
    connect({ activity, keepsModules, port: port1 });
    const hooks = pathToFileURL(join(__dirname, "javascript-hooks.mjs"));
    register(hooks, { data: { activity, keepsModules, port: port2 }, transferList: [port2] });
  }
  hookRequire();
  hideProbes((id) => [...loadedSources().values()].find((file) => file.id === id));
  // The first import throws, so the second is linked and does not run.
  for (const [at, path] of linkFirst.entries())
    await evaluate(
      `import "data:text/javascript,throw ${at}"; import ${JSON.stringify(pathToFileURL(path))}`,
    ).catch(() => {});
}

/** A project that only ever runs through a bundler or vitest can need ES modules, whatever its `tsconfig.json` says. */
export function adviceAfter(hasFailed: boolean): Advice | undefined {
  const keepsModules = hasFailed && [...loadedSources().keys()].some(prefersCommonJs);
  // Before 20.19, a module that is linked cannot be required. From 22.15, there is no need.
  const linkFirst =
    "require_module" in process.features && !("registerHooks" in Module) ? [...requiredModules] : [];
  return keepsModules || linkFirst.length > 0 ? { keepsModules, linkFirst } : undefined;
}

export async function loadModule(specifier: string, importer: string): Promise<Namespace> {
  const resolve = await evaluate<(specifier: string) => string>("export default import.meta.resolve");
  const url = withOwnBuiltIns(() => resolve(ENTRY + JSON.stringify([specifier, pathToFileURL(importer)])));
  const path = url.startsWith("file:") ? fileURLToPath(url) : undefined;
  if (url.startsWith("node:") || (path && withOwnBuiltIns(() => formatOf(path)) === "commonjs"))
    return { exports: createRequire(importer)(path ?? url), isCommonJs: true };
  // `import()` would wait for an export called `then`.
  return evaluate(
    `import * as exports from ${withOwnBuiltIns(() => JSON.stringify(url))}; export default { exports, isCommonJs: false }`,
  );
}
