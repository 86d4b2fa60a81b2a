// Waits for the promises of one call, and for the work that it left.
import { clock, sleep, type Tracker } from "@pun-lang/node/background";
import type { Blame } from "./blame.js";
import type { Cause } from "./faults.js";
import type { Guide } from "./guide.js";
import { Invocation } from "./invocation.js";
import type { Patience } from "./patience.js";

/** A long wait is counted in slices, so that a pause of the process costs only one. */
const SLICE_MS = 50;
/** Each of the shrinker's many candidates waits this much longer than an unseen reply should take. */
const BLIND_MS = 8;

export class Waiter {
  constructor(
    private readonly patience: Patience,
    private readonly guide: Guide,
    private readonly blame: Blame,
    private readonly tracker: Tracker<Invocation>,
  ) {}

  /**
   * An error outside the call may have kept the promise from ever settling. `findCulprit` looks into that, and the call
   * that it blames is the result.
   */
  async forPromise(
    call: Invocation,
    promise: Promise<unknown>,
    findCulprit?: () => Promise<Invocation | undefined>,
  ): Promise<Invocation | undefined> {
    const { patience, guide, blame } = this;
    const { hook, cause: earlier } = call;
    let isSettled = false;
    const settled = (cause: Cause | undefined): void => {
      isSettled = true;
      if (cause && call.hook === hook) call.fail(cause);
      call.wake();
    };
    promise.then(
      (value) => settled(value === false && !hook ? { kind: "false" } : undefined),
      (thrown) => settled({ kind: "thrown", thrown }),
    );
    const isOver = (): boolean => isSettled || (call.cause !== earlier && call.cause?.kind === "escaped");
    // To leave a hook unfinished would spoil the inputs after it, so even a candidate's gets all the patience.
    const waitedMs = patience.capped(hook ? patience.longest : patience.last(call.attempt));
    for (let left = waitedMs, sinceDoubt = 0; !isOver() && left > 0; ) {
      const [since, slice] = [clock.now(), Math.min(left, SLICE_MS)];
      await call.wait(slice);
      const passed = Math.min(clock.now() - since, 2 * slice);
      left -= passed;
      if (isOver()) break;
      const isDoubtful = !hook && (blame.hasStray || call.mayBeDiscarded || guide.hasRunOut);
      sinceDoubt = isDoubtful ? sinceDoubt + passed : 0;
      if (sinceDoubt < patience.brief) continue;
      if (!blame.hasStray || findCulprit === undefined) break;
      const culprit = await findCulprit();
      Invocation.present = call;
      if (culprit) return culprit;
    }
    if (!isOver()) call.fail({ kind: "unsettled", waitedMs });
    return undefined;
  }

  /** Once an error has come late, each repeat of the failure must be given the time for that. */
  expectsLateError({ attempt: { purpose } }: Invocation): boolean {
    return this.blame.delayMs !== undefined && (purpose === "shrink" || purpose === "confirm");
  }

  async forLateError(call: Invocation): Promise<void> {
    const expected = call.start + 2 * (this.blame.delayMs ?? 0);
    // Work that the tracker cannot see, such as a reply on a socket that was open already, is waited for blindly.
    const isSeen = this.tracker.isBusy(expected + SLICE_MS, call);
    const end = expected + (isSeen || call.attempt.purpose === "confirm" ? SLICE_MS : BLIND_MS);
    const mayFail = (): boolean => !isSeen || this.tracker.isBusy(end, call);
    while (!call.cause && mayFail() && clock.now() < end) await sleep(1);
  }
}
