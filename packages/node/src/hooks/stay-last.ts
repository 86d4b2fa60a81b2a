// The hooks that are added last see a module last. pun's must see it as JavaScript, so they move behind any that come later.
import Module from "node:module";
import { MessageChannel } from "node:worker_threads";
import type { Loaded, SyncHooks } from "./register.js";

/**
 * Before `registerHooks`, hooks run in a thread of their own. These hand each module back to be rewritten. On a later Node
 * they would deadlock, since there `require` waits for them.
 */
const RELAY = `
let port, retired, count = 0;
const waiting = new Map();
export function initialize(given) {
  ({ port, retired } = given);
  port.on("message", ({ id, source }) => { waiting.get(id)(source); waiting.delete(id); });
}
export async function resolve(specifier, context, next) {
  const found = await next(specifier, context);
  if (!Atomics.load(retired, 0)) port.postMessage({ specifier, url: found.url });
  return found;
}
export async function load(url, context, next) {
  const loaded = await next(url, context);
  if (Atomics.load(retired, 0) || loaded.format !== "module" || !url.startsWith("file:")) return loaded;
  const source = await new Promise((resolve) => {
    waiting.set(++count, resolve);
    port.postMessage({ id: count, url, source: loaded.source });
  });
  return { ...loaded, source };
}`;

type Adder = (...args: unknown[]) => unknown;

/** `add` adds pun's hooks with Node's own function, and gives the function that takes them away. */
function stayLast(name: "register" | "registerHooks", add: (own: Adder) => () => void): void {
  const own: Adder = Reflect.get(Module, name);
  let remove = add(own);
  Reflect.set(Module, name, (...args: unknown[]) => {
    remove();
    try {
      return own(...args);
    } finally {
      remove = add(own);
    }
  });
  Module.syncBuiltinESMExports();
}

export function registerLast(hooks: SyncHooks): void {
  stayLast("registerHooks", (registerHooks) => {
    const added = registerHooks(hooks) as { deregister(): void };
    return () => added.deregister();
  });
}

/** `register` blocks this thread while its hooks load, so a relay that was still at work then would wait for ever. */
export function relayLast(
  resolved: (specifier: string, url: string) => void,
  rewritten: (url: string, source: Loaded["source"]) => string,
): void {
  let count = 0;
  stayLast("register", (register) => {
    const { port1, port2: port } = new MessageChannel();
    const retired = new Int32Array(new SharedArrayBuffer(4));
    port1
      .on("message", ({ id, specifier, url, source }) =>
        id === undefined
          ? resolved(specifier, url)
          : port1.postMessage({ id, source: rewritten(url, source) }),
      )
      .unref();
    // Each relay must be a module of its own.
    const url = `data:text/javascript,${encodeURIComponent(`${RELAY}// ${count++}`)}`;
    register(url, { data: { port, retired }, transferList: [port] });
    return () => Atomics.store(retired, 0, 1);
  });
}
