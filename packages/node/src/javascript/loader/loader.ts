// Loads a pun file's imports with Node's own loader, whose hooks compile each file and add its probes.
import { createRequire, register } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { MessageChannel } from "node:worker_threads";
import { hideProbes } from "@pun-lang/instrument";
import { hookRequire } from "./require-hooks.js";
import { type Connection, connect, formatOf, loadedSources } from "./sources.js";
import { ENTRY } from "./special.js";

/** What an import of a module sees. */
export interface Namespace {
  readonly exports: Readonly<Record<string, unknown>>;
  readonly isCommonJs: boolean;
}

export function installLoader(settings: Omit<Connection, "port">): void {
  const { port1, port2 } = new MessageChannel();
  connect({ ...settings, port: port1 });
  const hooks = pathToFileURL(join(__dirname, "javascript-hooks.mjs"));
  register(hooks, { data: { ...settings, port: port2 }, transferList: [port2] });
  hookRequire();
  hideProbes((id) => [...loadedSources().values()].find((file) => file.id === id));
}

const evaluate = async <T>(source: string): Promise<T> =>
  (await import(`data:text/javascript,${encodeURIComponent(source)}`)).default;

export async function loadModule(specifier: string, importer: string): Promise<Namespace> {
  const resolve = await evaluate<(specifier: string) => string>("export default import.meta.resolve");
  const url = resolve(ENTRY + JSON.stringify([specifier, pathToFileURL(importer)]));
  const path = url.startsWith("file:") ? fileURLToPath(url) : undefined;
  if (url.startsWith("node:") || (path && formatOf(path) === "commonjs"))
    return { exports: createRequire(importer)(path ?? url), isCommonJs: true };
  // `import()` would wait for an export called `then`.
  return evaluate(
    `import * as exports from ${JSON.stringify(url)}; export default { exports, isCommonJs: false }`,
  );
}
