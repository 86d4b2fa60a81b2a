// Runs only the given inputs of a body, once each, as someone with a debugger wants.
import { LONG_STEPS } from "@pun-lang/interpreter/internal";
import type { Attempts } from "../phases/attempt.js";
import type { Checked, Given } from "./body-run.js";

export function* replayGiven<Fault>(given: readonly Given[]): Attempts<Fault, Checked<Fault>> {
  const counts = { tests: 0, discarded: 0, skipped: 0, sinceDiscovery: 0, survey: undefined };
  const checked = (found?: Checked<Fault>["found"]): Checked<Fault> => {
    const hashes = Uint32Array.from({ length: counts.tests }, (_, at) => at);
    return { ...counts, hashes, end: found ? "failed" : "complete", found };
  };
  for (const [at, { input, foundBy }] of given.entries()) {
    let ran = yield { input, steps: LONG_STEPS, purpose: "confirm" };
    counts[ran.kind === "discarded" ? "discarded" : "tests"]++;
    if (at === given.length - 1 && !("fault" in ran)) ran = yield { input: [], steps: 0, purpose: "settle" };
    if ("fault" in ran)
      return checked({
        input: ran.input,
        fault: ran.fault,
        foundBy,
        cutShort: false,
        flaky: false,
        matters: [],
      });
  }
  return checked();
}
