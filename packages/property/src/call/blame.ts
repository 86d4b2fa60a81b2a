// Puts an error that nothing caught down to a call. Node's async context names the call that made the timer or the
// socket, but a socket that one call opened also serves the calls after it. Only a replay can tell the two apart.
import { clock, type Escape, sleep } from "@pun-lang/node/background";
import type { Host } from "../host.js";
import { identityOf } from "./faults.js";
import { DISCARDED, Invocation } from "./invocation.js";

/** The calls of about this long before an error are its suspects, up to a number. */
const RECENT_MS = 1000;
const MOST_SUSPECTS = 4096;

/** A replay waits this long for the error to come again. */
const REPLY_MS = 100;
/** The errors of the calls that were in flight get this many such waits to end. */
const MOST_WAITS = 10;
/** An error that the replays have failed to bring back this many times is not looked into again. */
const MOST_ACQUITTALS = 2;

/** An error that nothing caught, and for which no call has been blamed yet. */
interface Stray {
  readonly error: Escape<Invocation>;
  readonly at: number;
  /** Deals with the error if no replay brings it back. It gives the call to blame, if there is one. */
  otherwise(): Invocation | undefined;
}

/** The errors in this owner's context belong to whichever call is present. */
interface SharedContext {
  readonly owner: Invocation | undefined;
  readonly identity: string;
  latest: Stray;
}

/** This much of a call is needed to make it again. */
type Suspect = Pick<Invocation, "attempt" | "input" | "start" | "isDiscarded" | "cause">;

/** Makes the same call again, and waits until it ends or an error wakes it. */
export type Replay = (call: Suspect) => Promise<Invocation>;

export class Blame {
  /** The one whose property is running. */
  private static active: Blame | undefined;

  /** How long after a call's start its error came. Shrinking waits accordingly for each candidate. */
  delayMs: number | undefined;
  private state: "searching" | "failed" | "passed" = "searching";
  private recent: Suspect[] = [];
  private readonly strays: Stray[] = [];
  private shared: SharedContext | undefined;
  private readonly acquittals = new Map<string, number>();

  constructor(private readonly host: Pick<Host, "isTool">) {
    Blame.active = this;
  }

  get hasStray(): boolean {
    return this.strays.length > 0;
  }

  get isSearching(): boolean {
    return this.state === "searching";
  }

  began(call: Invocation): void {
    const { recent } = this;
    const last = recent.at(-1);
    // A call that started nothing will not change, and thousands of whole ones would keep the garbage collector busy.
    if (last instanceof Invocation && last.started === 0) {
      const { attempt, input, start, isDiscarded, cause } = last;
      recent[recent.length - 1] = { attempt, input, start, isDiscarded, cause };
    }
    if (recent.push(call) > 2 * MOST_SUSPECTS) this.recent = recent.slice(-MOST_SUSPECTS);
    while (this.recent.length > 2 && this.recent[1].start < call.start - RECENT_MS) this.recent.shift();
  }

  /** The tracker calls this for the errors of this property's calls, also after it has ended, and for those of none. */
  escaped(error: Escape<Invocation>): void {
    const otherwise = (): Invocation | undefined => this.byContext(error);
    const { active } = Blame;
    if (!active?.takes({ error, at: clock.now(), otherwise })) otherwise();
  }

  private sharing({ error }: Stray): SharedContext | undefined {
    const { shared } = this;
    if (shared === undefined || shared.owner === error.owner) return shared;
    // The connections of a pool were opened by several calls.
    const mayBeShared = error.owner?.hasConnected ?? true;
    return mayBeShared && this.identityOf(error) === shared.identity ? shared : undefined;
  }

  private identityOf({ thrown }: Escape<Invocation>): string {
    return identityOf({ kind: "escaped", thrown }, this.host);
  }

  private takes(stray: Stray): boolean {
    const { owner, thrown } = stray.error;
    const { present } = Invocation;
    const shared = this.sharing(stray);
    const isOwn = owner !== undefined && owner === present;
    if (shared || isOwn) present?.fail({ kind: "escaped", thrown });
    present?.wake();
    if (thrown === DISCARDED) return true;
    if (shared) shared.latest = stray;
    // Even the present call's own error is looked into, since later calls may share the context that this one made.
    else if (this.isSearching) this.strays.push(stray);
    return shared !== undefined || isOwn || this.isSearching;
  }

  /** What a failed property left running may still throw, and has been reported. What a passing one left has not. */
  private byContext({ owner, thrown, passOn }: Escape<Invocation>): Invocation | undefined {
    if (thrown === DISCARDED) return undefined;
    if (owner === undefined || (this.state === "passed" && !owner.isDiscarded)) passOn();
    else if (this.isSearching && !owner.isDiscarded && owner.cause === undefined) {
      owner.fail({ kind: "escaped", thrown });
      return owner;
    }
    return undefined;
  }

  /** Gives the call that is to blame for a stray error, with its cause set. */
  async culprit(replay: Replay): Promise<Invocation | undefined> {
    const suspects = this.recent.filter(({ isDiscarded, cause }) => !isDiscarded && cause === undefined);
    for (let stray = this.strays.shift(); stray; stray = this.strays.shift()) {
      const { owner } = stray.error;
      const identity = this.identityOf(stray.error);
      const acquittals = this.acquittals.get(identity) ?? 0;
      const hasFailed = owner?.cause?.kind === "escaped" && !owner.isDiscarded && this.recent.includes(owner);
      if (acquittals < MOST_ACQUITTALS) {
        this.shared = { owner, identity, latest: stray };
        const found = await this.bisect(hasFailed ? [owner] : suspects, this.shared, replay);
        if (found) return found;
        this.shared = undefined;
        this.acquittals.set(identity, acquittals + 1);
      }
      const blamed = stray.otherwise();
      if (!blamed) continue;
      this.delayMs = stray.at - blamed.start;
      return blamed;
    }
    return undefined;
  }

  private async bisect(
    all: readonly Suspect[],
    shared: SharedContext,
    replay: Replay,
  ): Promise<Invocation | undefined> {
    let last: Invocation | undefined;
    const bringBack = async (calls: readonly Suspect[]): Promise<boolean> => {
      const before = shared.latest;
      for (const call of calls) if (shared.latest === before) last = await replay(call);
      await sleep(REPLY_MS);
      return shared.latest !== before;
    };
    // An error that comes with no call at all, as from an interval, is its owner's.
    for (let waits = 1; await bringBack([]); waits++) if (waits === MOST_WAITS) return undefined;
    if (all.length > 1 && !(await bringBack(all))) return undefined;
    let suspects = all;
    while (suspects.length > 1) {
      const later = suspects.slice(suspects.length >> 1);
      suspects = (await bringBack(later)) ? later : suspects.slice(0, -later.length);
    }
    if (!(await bringBack(suspects)) || last === undefined || (await bringBack([]))) return undefined;
    this.delayMs = shared.latest.at - last.start;
    last.cause = { kind: "escaped", thrown: shared.latest.error.thrown };
    return last;
  }

  /** From now on, only the errors of the present call matter. */
  end(state: "failed" | "passed"): void {
    this.state = state;
    this.recent = [];
    for (const stray of this.strays.splice(0)) if (!this.sharing(stray)) stray.otherwise();
  }

  close(hasFailed: boolean): void {
    this.end(hasFailed ? "failed" : "passed");
    if (Blame.active === this) Blame.active = undefined;
  }
}
