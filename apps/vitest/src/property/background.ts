// Follows the async context, so that an error in work that a call left running is put down to that call.
import { createHook, executionAsyncResource } from "node:async_hooks";

/** What a call of the body has started. */
export interface Owner {
  /** Whether it has made a promise, a timer or any other such thing. */
  isAsync: boolean;
  readonly timers: NodeJS.Timeout[];
  /** Hears of an exception or a rejection that nothing handled. Gives false to leave it to vitest. */
  onEscape(thrown: unknown): boolean;
}

const OWNER = Symbol("owner");

type Resource = { [OWNER]?: Owner | undefined };

let calling: Owner | undefined;
/** Node has left a microtask's context by the time that it reports its exception. */
let lastToQueue: Owner | undefined;

export const presentOwner = (): Owner | undefined => calling ?? (executionAsyncResource() as Resource)[OWNER];

/** For the synchronous part of a call. That may be cut off with no `finally` run, so whoever ends it says so. */
export function setCalling(owner: Owner | undefined): void {
  calling = owner;
}

const hook = createHook({
  init(_id, type, _trigger, resource) {
    const owner = presentOwner();
    if (owner === undefined) return;
    (resource as Resource)[OWNER] = owner;
    owner.isAsync = true;
    if (type === "Timeout") owner.timers.push(resource as NodeJS.Timeout);
    else if (type === "Microtask") lastToQueue = owner;
  },
});

export const isPending = (timer: NodeJS.Timeout): boolean =>
  !Reflect.get(timer, "_destroyed") && timer.hasRef();

/** vitest reports an error only if no other listener is there. */
function passOn(event: "uncaughtException" | "unhandledRejection", ...args: unknown[]): void {
  const emitter: NodeJS.EventEmitter = process;
  const listener = LISTENERS[event];
  if (emitter.listenerCount(event) > 2) return;
  emitter.off(event, listener).emit(event, ...args);
  emitter.on(event, listener);
}

const LISTENERS = {
  uncaughtException(thrown: unknown, origin: unknown): void {
    if (!(presentOwner() ?? lastToQueue)?.onEscape(thrown)) passOn("uncaughtException", thrown, origin);
  },
  unhandledRejection(thrown: unknown, promise: unknown): void {
    const owner = (promise as Resource)[OWNER] ?? presentOwner();
    if (!owner?.onEscape(thrown)) passOn("unhandledRejection", thrown, promise);
  },
};

let watchers = 0;

/** Gives the function that ends it. The hook slows all promises, so it is off between properties. */
export function watchBackground(): () => void {
  const emitter: NodeJS.EventEmitter = process;
  if (watchers++ === 0) {
    hook.enable();
    for (const [event, listener] of Object.entries(LISTENERS)) emitter.on(event, listener);
  }
  return () => {
    lastToQueue = undefined;
    if (--watchers > 0) return;
    hook.disable();
    for (const [event, listener] of Object.entries(LISTENERS)) emitter.off(event, listener);
  };
}
