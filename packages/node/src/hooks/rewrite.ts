// Lets a function of this thread rewrite each file that Node's own loader runs.
import Module from "node:module";
import { fileURLToPath } from "node:url";
import { MessageChannel } from "node:worker_threads";

/** Where Node has not yet decided on the format, it is CommonJS unless only a module could be so written. */
export type Rewrite = (text: string, path: string, format: "module" | "commonjs" | undefined) => string;

interface Loaded {
  readonly format?: string | null;
  readonly source?: string | Uint8Array | null;
}

/** Every tool that transforms CommonJS relies on this. */
export interface Compilable {
  _compile(text: string, path: string, format?: unknown): unknown;
}

/** Node has `registerHooks` from 22.15. */
interface Loader {
  registerHooks?(hooks: {
    load(url: string, context: object, next: (url: string, context: object) => Loaded): Loaded;
  }): void;
  readonly prototype: Compilable;
}

/** Before `registerHooks`, hooks run in a thread of their own. This one hands each module back to be rewritten. */
const RELAY = `
let port, count = 0;
const waiting = new Map();
export function initialize(given) {
  port = given;
  port.on("message", ({ id, source }) => { waiting.get(id)(source); waiting.delete(id); });
}
export async function load(url, context, next) {
  const loaded = await next(url, context);
  if (loaded.format !== "module" || !url.startsWith("file:")) return loaded;
  const source = await new Promise((resolve) => {
    waiting.set(++count, resolve);
    port.postMessage({ id: count, url, source: loaded.source });
  });
  return { ...loaded, source };
}`;

const decoder = new TextDecoder();

const loader = Module as unknown as Loader;

type Run = (code: string, format: unknown) => unknown;

/** Hands each file that is required to `hook`, which runs it. */
export function hookCompile(hook: (text: string, path: string, run: Run, format: unknown) => unknown): void {
  const { _compile } = loader.prototype;
  loader.prototype._compile = function (text, path, format) {
    return hook(text, path, (code, as) => _compile.call(this, code, path, as), format);
  };
}

/** `rewrite` must not throw, and may be handed its own result. */
export function rewriteModules(rewrite: Rewrite): void {
  hookCompile((text, path, run, format) => {
    const known = format === "module" || format === "commonjs" ? format : undefined;
    // Node strips the types of what it calls TypeScript only after this.
    const code = String(format).includes("typescript") ? text : rewrite(text, path, known);
    return run(code, format);
  });
  const rewritten = (url: string, source: Loaded["source"]): string =>
    rewrite(
      typeof source === "string" ? source : decoder.decode(source ?? undefined),
      fileURLToPath(url),
      "module",
    );
  if (loader.registerHooks) {
    loader.registerHooks({
      load(url, context, next) {
        const loaded = next(url, context);
        const isFile = loaded.format === "module" && url.startsWith("file:");
        return isFile ? { ...loaded, source: rewritten(url, loaded.source) } : loaded;
      },
    });
    return;
  }
  const { port1, port2 } = new MessageChannel();
  port1
    .on("message", ({ id, url, source }) => port1.postMessage({ id, source: rewritten(url, source) }))
    .unref();
  Module.register(`data:text/javascript,${encodeURIComponent(RELAY)}`, {
    data: port2,
    transferList: [port2],
  });
}
