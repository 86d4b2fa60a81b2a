// Background work is what a test leaves running: timers, requests, and promises that nobody awaits. The tracker follows
// Node's async context to tell which test started it, so that an error in it is put down to that test.
import { createHook, executionAsyncId, executionAsyncResource } from "node:async_hooks";
import { clock, sleep, turn } from "./clock.js";

// The code under test may replace this.
const { getActiveResourcesInfo } = process;

/** Node lists no work of `crypto` or `zlib` as active, so such work is taken to last this long. */
const UNLISTED_MS = 25;

const CONNECTIONS = new Set(["TCPWRAP", "TLSWRAP", "PIPEWRAP", "UDPWRAP", "MESSAGEPORT", "WORKER"]);

/** A test, or whatever else work is put down to. */
export interface Owner {
  readonly tracker: Pick<Tracker<never>, "note" | "escaped">;
  /** The tracker counts here the promises, timers and other resources that the owner has started. */
  started: number;
  /** The tracker sets this if one of those is a connection, which may go on to serve other tests. */
  hasConnected?: boolean;
  /** Hears of each such resource, apart from promises and microtasks. */
  noted?(type: string, resource: object): void;
}

/** An exception or a rejection that no code has caught. */
export interface Escape<Test> {
  readonly thrown: unknown;
  /** This is missing if no test started the work, as when a module did while it loaded. */
  readonly owner: Test | undefined;
  readonly event: keyof typeof LISTENERS;
  /** Leaves the error to the process's other listeners. */
  passOn(): void;
}

interface Timeout extends NodeJS.Timeout {
  readonly _destroyed: boolean;
  readonly _idleTimeout: number;
}

interface Timer {
  readonly timeout: Timeout;
  readonly owner: Owner;
  /** When it first fires, by the clock. */
  readonly due: number;
}

const OWNER = Symbol("owner");

type Resource = { [OWNER]?: Owner | undefined };

/** The trackers that have not been stopped, the newest last. */
const trackers: Owner["tracker"][] = [];
let calling: Owner | undefined;
/** Node has left a microtask's context by the time that it reports its exception. */
let lastToQueue: Owner | undefined;

export const presentOwner = (): Owner | undefined => calling ?? (executionAsyncResource() as Resource)[OWNER];

/** Names the owner of the synchronous code that follows. A timeout runs no `finally`, so whoever ends that code unsets it. */
export function setCalling(owner: Owner | undefined): void {
  calling = owner;
}

const hook = createHook({
  init(_id, type, _trigger, resource) {
    const owner = presentOwner();
    if (owner === undefined) return;
    (resource as Resource)[OWNER] = owner;
    owner.started++;
    if (type === "Microtask") lastToQueue = owner;
    else if (type !== "PROMISE") {
      owner.tracker.note(owner, type, resource);
      owner.noted?.(type, resource);
    }
  },
});

type Event = keyof typeof LISTENERS;
type Listener = (...args: unknown[]) => void;

const emitter: NodeJS.EventEmitter = process;

/** A test runner's listener would fail its test before pun knew the input. So the others are set aside while it tracks. */
const setAside = new Map<Event, Listener[]>();

function listenAlone(event: Event): void {
  setAside.set(event, emitter.rawListeners(event) as Listener[]);
  emitter.removeAllListeners(event).on(event, LISTENERS[event]);
}

function stopListening(event: Event): void {
  emitter.off(event, LISTENERS[event]);
  for (const listener of setAside.get(event)?.toReversed() ?? []) emitter.prependListener(event, listener);
  setAside.delete(event);
}

function passOn(event: Event, thrown: unknown, detail: unknown): void {
  const isListening = setAside.has(event);
  // A listener that was added meanwhile has heard of the error already.
  if (isListening && emitter.listenerCount(event) > 1) return;
  stopListening(event);
  if (!emitter.emit(event, thrown, detail)) {
    console.error(thrown);
    process.exitCode = 1;
  }
  if (isListening) listenAlone(event);
}

/** A runner calls this before it takes its own listeners away, since a failed test's work may still be followed. */
export function stopTracking(): void {
  lastToQueue = undefined;
  trackers.length = 0;
  hook.disable();
  for (const event of [...setAside.keys()]) stopListening(event);
}

function dispatch(
  event: keyof typeof LISTENERS,
  owner: Owner | undefined,
  thrown: unknown,
  detail: unknown,
): void {
  const tracker = owner?.tracker ?? trackers.at(-1);
  tracker?.escaped({ thrown, owner, event, passOn: () => passOn(event, thrown, detail) });
}

const LISTENERS = {
  uncaughtException(thrown: unknown, origin: unknown): void {
    dispatch(
      "uncaughtException",
      presentOwner() ?? (executionAsyncId() === 0 ? lastToQueue : undefined),
      thrown,
      origin,
    );
  },
  unhandledRejection(thrown: unknown, promise: unknown): void {
    dispatch("unhandledRejection", (promise as Resource)[OWNER] ?? presentOwner(), thrown, promise);
  },
};

const activeCount = (): number => getActiveResourcesInfo().filter((kind) => kind !== "Timeout").length;

export interface Wait {
  readonly ms: number;
  /** Ends the wait early, as when an error has escaped. */
  isOver(): boolean;
  /** Only this owner's timers are waited for, and then also those that would not keep the process alive. */
  readonly only?: Owner | undefined;
}

/** Follows the work of a series of tests, from when it is made until it is stopped. */
export class Tracker<Test extends Owner> {
  private timers: Timer[] = [];
  private pruneAt = 0;
  private quietAt = 0;
  private activeAtStart = activeCount();
  private hasRequests = false;

  constructor(private readonly onEscape: (error: Escape<Test>) => void) {
    if (trackers.push(this) > 1) return;
    hook.enable();
    for (const event of Object.keys(LISTENERS)) listenAlone(event as Event);
  }

  note(owner: Owner, type: string, resource: object): void {
    if (CONNECTIONS.has(type)) owner.hasConnected = true;
    if (type === "Timeout") this.addTimer(owner, resource as Timeout);
    else if (/REQUEST|ZLIB/.test(type)) this.quietAt = clock.now() + UNLISTED_MS;
    else if (type !== "TickObject") this.hasRequests = true;
  }

  escaped(error: Escape<Owner>): void {
    this.onEscape(error as Escape<Test>);
  }

  private addTimer(owner: Owner, timeout: Timeout): void {
    if (this.timers.length > this.pruneAt) {
      this.timers = this.timers.filter((timer) => !timer.timeout._destroyed);
      this.pruneAt = 2 * this.timers.length;
    }
    this.timers.push({ timeout, owner, due: clock.now() + timeout._idleTimeout });
  }

  /** The handles that are open now, such as a server's, will not count as unfinished work. */
  forgetRequests(): void {
    this.activeAtStart = activeCount();
    this.hasRequests = false;
  }

  /** Whether some work is left that could run before a time on the clock. */
  isBusy(deadline: number, only?: Owner): boolean {
    const isDue = ({ timeout, owner, due }: Timer): boolean =>
      !timeout._destroyed && due <= deadline && (only ? owner === only : timeout.hasRef());
    return (
      clock.now() < this.quietAt ||
      this.timers.some(isDue) ||
      (this.hasRequests && activeCount() > this.activeAtStart)
    );
  }

  /** Waits until the work is done or has had its time. A timer that is due later than that is not waited for. */
  async settle({ ms, isOver, only }: Wait): Promise<void> {
    const deadline = clock.now() + ms;
    await turn();
    while (!isOver() && clock.now() < deadline && this.isBusy(deadline, only)) await sleep(1);
  }

  /** The hook slows all promises, so it is off while no tracker needs it. */
  stop(): void {
    if (trackers.includes(this)) trackers.splice(trackers.indexOf(this), 1);
    if (trackers.length === 0) stopTracking();
  }
}
