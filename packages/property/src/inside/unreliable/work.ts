// The timers and the I/O that one input has under way. A held call waits for them, since they may lead to other calls.
import type { Socket } from "node:net";
import { clock, sleep, turn } from "@pun-lang/node/background";

// The code under test may replace this.
const { getActiveResourcesInfo } = process;

/** A longer timer is taken for a time limit, which no call is held for. */
const LONGEST_TIMER_MS = 25;

/** Node does not list a reply on an open socket, or the work of `crypto` and `zlib`. So those get this long. */
const UNLISTED_MS = 10;

/**
 * Code may poll for a lock that the held call has, so one input's holds wait for only so much work. A timer counts with its
 * delay, and other work with a fixed price, so the count is the same on a busy machine.
 */
const ALLOWANCE_MS = 60;
const PRICE_MS = 0.25;

/** Work that never ends, such as a read from a pipe, is given up after this long. */
const LONGEST_SILENCE_MS = 250;

const LISTED = /^(?:FSREQ|FILEHANDLECLOSE|GET\w+REQ|\w+CONNECTWRAP)/;
const UNLISTED = /^(?!RANDOMBYTES)\w+REQUEST$|^(?:ZLIB|WRITEWRAP|HTTPINCOMINGMESSAGE)$/;

interface Timer {
  readonly _destroyed: boolean;
  /** An immediate has neither of these. */
  readonly _idleTimeout?: number;
  readonly _repeat?: number | null;
}

/** Fake timers take real turns of the event loop as they advance, and those are no work of the code under test. */
const areTimersFake = (): boolean => Object.hasOwn(Object(globalThis.setTimeout), "clock");

/** A write to a socket that is open already starts nothing that Node reports, so only this count shows that a reply is due. */
function bytesWritten(): number {
  if (!getActiveResourcesInfo().includes("TCPSocketWrap")) return 0;
  const handles: Partial<Socket>[] = Reflect.get(process, "_getActiveHandles")?.call(process) ?? [];
  return handles.reduce((sum, socket) => sum + (socket.remotePort ? (socket.bytesWritten ?? 0) : 0), 0);
}

export class Work {
  /** So many pauses have been for timers, and so many for I/O. */
  readonly pauses = { timers: 0, requests: 0 };
  private timers: Timer[] = [];
  private readonly paidFor = new WeakSet<Timer>();
  private left = ALLOWANCE_MS;
  private isNoting = true;
  /** These kinds of work have been started, and may not have ended. */
  private readonly kinds = new Set<"listed" | "unlisted" | "tick">();
  private isFresh = false;
  private lastStart = 0;
  private written = bytesWritten();

  /** Takes note of an asynchronous resource that the input has started. */
  note(type: string, resource: object): void {
    if (!this.isNoting) return;
    if (type === "Timeout" || type === "Immediate") this.timers.push(resource as Timer);
    else if (type === "TickObject") this.kinds.add("tick");
    else if (LISTED.test(type)) this.kinds.add("listed");
    else if (UNLISTED.test(type)) this.kinds.add("unlisted");
    this.isFresh = true;
    this.lastStart = clock.now();
  }

  /** Starts some work of pun's own. */
  unnoted<T>(start: () => T): T {
    this.isNoting = false;
    const result = start();
    this.isNoting = true;
    return result;
  }

  /** Gives a short wait if some work may still go on. */
  pause(): Promise<void> | undefined {
    const { isFresh } = this;
    this.isFresh = false;
    if (this.left <= 0) return undefined;
    const wait =
      this.forTicks(isFresh) ??
      this.counted("timers", this.forTimers()) ??
      this.counted("requests", this.forRequests());
    if (wait && isFresh) this.left -= PRICE_MS;
    return wait && this.unnoted(wait);
  }

  private counted<T>(kind: keyof Work["pauses"], wait: T): T {
    if (wait) this.pauses[kind]++;
    return wait;
  }

  /** A tick that the code has just asked for may not have run yet. */
  private forTicks(isFresh: boolean): (() => Promise<void>) | undefined {
    return isFresh && this.kinds.has("tick") ? () => Promise.resolve() : undefined;
  }

  private forTimers(): (() => Promise<void>) | undefined {
    this.timers = this.timers.filter(
      ({ _destroyed, _repeat, _idleTimeout = 0 }) =>
        !_destroyed && !_repeat && _idleTimeout <= LONGEST_TIMER_MS,
    );
    if (this.timers.length === 0 || areTimersFake()) return undefined;
    const soonest = this.timers.reduce((a, b) => ((b._idleTimeout ?? 0) < (a._idleTimeout ?? 0) ? b : a));
    const delay = soonest._idleTimeout ?? 0;
    if (!this.paidFor.has(soonest)) this.left -= delay;
    this.paidFor.add(soonest);
    return delay > 1 ? () => sleep(1) : turn;
  }

  private forRequests(): (() => Promise<void>) | undefined {
    const { kinds } = this;
    const written = bytesWritten();
    if (written > this.written) this.note("WRITEWRAP", this);
    this.written = written;
    const silence = clock.now() - this.lastStart;
    const isListed = kinds.has("listed") && getActiveResourcesInfo().some((name) => /Req|Connect/.test(name));
    if (isListed && silence < LONGEST_SILENCE_MS) return turn;
    if (kinds.has("unlisted") && !areTimersFake()) {
      if (silence < UNLISTED_MS) return () => sleep(1);
      this.left -= UNLISTED_MS;
    }
    kinds.clear();
    return undefined;
  }
}
