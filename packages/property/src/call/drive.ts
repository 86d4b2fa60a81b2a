// Runs the attempts of a check. Synchronous ones run in a row under `vm`'s timeout, which can end a regular expression.
import { createContext, Script } from "node:vm";
import { clock, turn } from "@pun-lang/node/background";
import type { Attempts, Ran } from "@pun-lang/runner/internal";
import type { Body } from "./body.js";
import type { Fault } from "./faults.js";

/** Each timeout starts a thread, so one serves many calls. Between rows, the test runner gets to read its messages. */
const ROW_MS = 30;

/** A row includes the engine's own work, which must never be cut off. So it takes this much patience. */
const LEAST_PATIENCE_FOR_A_ROW = 1000;

const script = new Script("work()");
const context = createContext();

/** False if the time ran out. */
function within(ms: number, work: () => void): boolean {
  if (!Number.isFinite(ms)) return work() === undefined;
  context.work = work;
  try {
    script.runInContext(context, { timeout: Math.ceil(ms), displayErrors: false });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    return false;
  }
}

export async function drive<Result>(attempts: Attempts<Fault, Result>, body: Body): Promise<Result> {
  let step = attempts.next();
  while (!step.done) {
    const patience = body.limitFor(step.value);
    const end = patience < LEAST_PATIENCE_FOR_A_ROW ? 0 : clock.now() + ROW_MS;
    let last: Ran<Fault> | Promise<Ran<Fault>> | undefined;
    const finished = within(patience + ROW_MS, () => {
      while (!step.done && body.limitFor(step.value) === patience) {
        last = body.run(step.value);
        if (last instanceof Promise || clock.now() > end) return;
        const ran = last;
        last = undefined;
        step = attempts.next(ran);
      }
    });
    last ??= finished ? undefined : body.hung();
    if (!finished && !last)
      throw new Error("The search was cut off between two tests. The machine may have been asleep.");
    if (!(last instanceof Promise) && end > 0) await turn();
    if (last) step = attempts.next(await last);
  }
  return step.value;
}
