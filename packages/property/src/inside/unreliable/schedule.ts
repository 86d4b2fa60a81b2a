// What happens to the calls of unreliable dependencies while one input runs.
import type { Value } from "@pun-lang/interpreter";
import { type MadeCall, Misuse, type Strike, type StrikeKind, Unmade } from "@pun-lang/typescript/values";
import type { UnreliableOptions } from "../../../test-api.js";
import type { Invocation } from "../../call/invocation.js";
import { shown } from "../../report/wording.js";
import type { Shared } from "../shared.js";
import { Holds } from "./holds.js";
import { Plans } from "./plans.js";
import { Work } from "./work.js";

/** After this many rejections in a row a call goes through, so code that backs off until it succeeds comes to an end. */
const MOST_REJECTED_IN_A_ROW = 10;

/** A report names this many of the calls that overtook another. */
const MOST_OVERTAKERS = 3;

const OUTLASTED = "still held a call when the body had slept and then failed";

export interface Request {
  readonly name: string;
  readonly args: readonly unknown[];
  readonly options: UnreliableOptions;
  run(): unknown;
}

/** One call of a dependency. */
export interface Sent {
  /** The first call of an input has 1. */
  readonly ordinal: number;
  /** Its stack starts near the call. */
  readonly place: Error | undefined;
  source(): string;
}

/** A fault that has happened. */
export interface Injected {
  readonly kind: StrikeKind;
  readonly call: Sent;
  /** A rejection has this. */
  readonly error?: unknown;
  /** These are the first of the calls that ended during a hold, and their number. */
  readonly overtakers: Sent[];
  overtaken: number;
}

export class Schedule {
  /** These are in the order in which they happened. */
  readonly injected: Injected[] = [];
  readonly work = new Work();
  readonly shared: Shared;
  private readonly plans: Plans;
  /** This is the input's own list, as the engine has it. */
  readonly strikes: Value | undefined;
  isOver = false;
  /** A method has turned out to be asynchronous, too late for its call to be struck. So the input must run again. */
  isSpoilt = false;
  private readonly holds = new Holds(this.work);
  /** Each call that is being held has the count of pauses from when that began. */
  private readonly held = new Map<Injected, Work["pauses"]>();
  private sent = 0;
  private running = 0;
  private haveOverlapped = false;
  private rejectedInARow = 0;

  constructor(private readonly invocation: Invocation) {
    this.shared = invocation.shared;
    this.strikes = this.shared.startStrikes(invocation.attempt);
    this.plans = new Plans(this.strikes);
  }

  /** Runs a method for `apply`. */
  within<T>(call: MadeCall | undefined, run: () => T): T {
    return call && !this.isOver ? this.plans.within(call, run) : run();
  }

  /** A method that has ever given anything but a promise is left alone. */
  learn(method: string, givesPromise: boolean): void {
    const known = this.shared.givesPromise;
    this.isSpoilt ||= givesPromise && !known.has(method);
    known.set(method, givesPromise && known.get(method) !== false);
  }

  send(request: Request): Promise<unknown> {
    const call = this.describe(request);
    const strikes = this.plans.next();
    const find = (kind: StrikeKind): Strike | undefined => strikes.find((strike) => strike.kind === kind);
    const [early, late] = [find("reject before"), find("reject after")];
    const { fails = true } = request.options;
    const rejection = fails && this.rejectedInARow < MOST_REJECTED_IN_A_ROW ? (early ?? late) : undefined;
    this.rejectedInARow = rejection ? this.rejectedInARow + 1 : 0;
    // Where nothing may fail, a rejection stands for a hold, so that no input is wasted.
    const before = find("hold before") ?? (fails ? undefined : early);
    const after = find("hold after") ?? (fails ? undefined : late);
    // The error is made now, so that its stack has the caller.
    const error = rejection && this.errorFor(request);
    const reject = (kind: StrikeKind): never => {
      this.injected.push({ kind, call, error, overtakers: [], overtaken: 0 });
      throw error;
    };
    const deliver = async (): Promise<unknown> => {
      try {
        if (before) await this.hold("hold before", before, call);
        if (rejection?.kind === "reject before") reject(rejection.kind);
        let result: unknown;
        try {
          result = await request.run();
        } finally {
          if (after) await this.hold("hold after", after, call);
        }
        return rejection ? reject(rejection.kind) : result;
      } finally {
        this.ended(call);
      }
    };
    this.shared.hasSentCall = true;
    if (this.running++ > 0) this.haveOverlapped = true;
    return deliver();
  }

  /** The body has ended, so nothing is held any longer. */
  close(): void {
    if (this.isOver) return;
    this.isOver = true;
    if (this.hasOutlastedSleep) this.invocation.discard(undefined, new Unmade("unreliable", OUTLASTED));
    this.holds.close();
    this.shared.countCalls(this.invocation.attempt, this.plans.close(), this.haveOverlapped);
  }

  /**
   * A body may sleep to let its background work end, and then look. A hold waits for that very timer, so a failure then
   * says nothing of the code.
   */
  private get hasOutlastedSleep(): boolean {
    const { timers, requests } = this.work.pauses;
    const hasSlept = (since: Work["pauses"]): boolean => since.timers < timers && since.requests === requests;
    return this.invocation.cause !== undefined && [...this.held.values()].some(hasSlept);
  }

  /** Taking a stack and printing are slow, so only a call that is sure to be reported does them at once. */
  private describe({ name, args }: Request): Sent {
    const source = (): string => `${name}(${args.map(shown).join(", ")})`;
    const ordinal = ++this.sent;
    if (this.invocation.attempt.purpose !== "confirm") return { ordinal, place: undefined, source };
    const printed = source();
    return { ordinal, place: new Error(), source: () => printed };
  }

  private errorFor({ name, options: { error } }: Request): unknown {
    try {
      return error ? error() : new Error(`\`${name}\` failed, because \`unreliable\` made it fail`);
    } catch (cause) {
      const thrown = new Misuse(
        `The option \`error\` of unreliable() must return the error, but it threw ${cause instanceof Error ? cause : shown(cause)}`,
      );
      this.invocation.fail({ kind: "thrown", thrown });
      return thrown;
    }
  }

  private async hold(kind: StrikeKind, { length }: Strike, call: Sent): Promise<void> {
    if (this.isOver) return;
    const fault: Injected = { kind, call, overtakers: [], overtaken: 0 };
    this.injected.push(fault);
    this.held.set(fault, { ...this.work.pauses });
    await this.holds.hold(length);
    this.held.delete(fault);
  }

  private ended(call: Sent): void {
    for (const fault of this.held.keys())
      if (fault.overtaken++ < MOST_OVERTAKERS) fault.overtakers.push(call);
    this.running--;
    this.holds.noteEnd();
  }
}
