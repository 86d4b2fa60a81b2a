// Runs the attempts of a check. Synchronous ones run in a row under `vm`'s timeout, which can end a regular expression.
import { createContext, Script } from "node:vm";
import { ownStopwatch } from "@pun-lang/node";
import { clock, turn } from "@pun-lang/node/background";
import type { Attempts } from "@pun-lang/runner/internal";
import type { Answer, Body } from "./body.js";
import type { Soon } from "./caller.js";
import type { Fault } from "./faults.js";

/** Each timeout starts a thread, so one serves many calls. Between rows, the test runner gets to read its messages. */
const ROW_MS = 30;

/** A row includes the engine's own work, which must never be cut off. So it takes this much patience. */
const LEAST_PATIENCE_FOR_A_ROW = 500;

const script = new Script("work()");
const context = createContext();

/** False if the time ran out. */
function within(ms: number, work: () => void): boolean {
  if (!Number.isFinite(ms)) {
    work();
    return true;
  }
  context.work = work;
  try {
    script.runInContext(context, { timeout: Math.min(2 ** 31 - 1, Math.ceil(ms)), displayErrors: false });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    return false;
  }
}

/**
 * Gives nothing if `mustEnd` turns true after some call. It also gives nothing if the process was paused, and the
 * timeout then fell in the engine's own code, which cannot go on from there.
 */
export async function drive<Result>(
  attempts: Attempts<Fault, Result>,
  body: Body,
  mustEnd: () => boolean,
): Promise<Result | undefined> {
  let step = attempts.next();
  while (!step.done) {
    const patience = body.limitFor(step.value);
    const end = patience < LEAST_PATIENCE_FOR_A_ROW ? 0 : clock.now() + ROW_MS;
    const timeout = body.timeoutFor(step.value);
    const ownMs = ownStopwatch();
    let last: Soon<Answer> | undefined;
    const finished = within(timeout + ROW_MS, () => {
      while (!step.done && body.limitFor(step.value) === patience) {
        last = body.run(step.value);
        if (last instanceof Promise || last === "again" || clock.now() > end || mustEnd()) return;
        const ran = last;
        last = undefined;
        step = attempts.next(ran);
      }
    });
    if (!finished && !last && !step.done) {
      last = body.hung(step.value, timeout);
      if (last === undefined && ownMs() < timeout / 2) return undefined;
      if (last === undefined) throw new Error("The search itself took longer than one test may.");
    }
    if (!(last instanceof Promise) && end > 0) await turn();
    const answer = await last;
    if (answer === undefined || answer === "again") continue;
    if (mustEnd()) return undefined;
    step = attempts.next(answer);
  }
  return step.value;
}
