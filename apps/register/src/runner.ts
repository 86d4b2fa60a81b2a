// The bundle for a process that may run properties. Loading it instruments all the code that Node loads from then on.
import { type CallFrame, realClock } from "@pun-lang/node/background";
import { Guidance, restoreCoverageFiles } from "@pun-lang/property/guidance";
import { type Host, isMocha, type Mode, plainHost } from "@pun-lang/property/runner";
import { followMocha, mochaHost } from "./mocha.js";
import { declareTest, followTests, nodeTestHost } from "./node-test.js";

export { readCalls } from "@pun-lang/property/runner";

realClock();
const guidance = new Guidance(__filename);
guidance.hookLoader();
guidance.restoreStacks();
guidance.restoreCoverage();

const coverage = process.env.NODE_V8_COVERAGE;
if (coverage) process.once("exit", () => restoreCoverageFiles(coverage, guidance.scripts));

/** This is called when `pun-lang/test` is imported. */
export function start(): undefined {
  if (isMocha()) followMocha();
  else followTests();
}

export function declare(
  mode: Mode,
  title: string,
  run: () => Promise<void>,
  place: CallFrame | undefined,
): void {
  if (isMocha())
    throw new Error("Under mocha, call `check` inside `it`. `property` needs vitest, jest or node:test.");
  declareTest(mode, title, run, place);
}

export const presentHost = (caller: string): Host => mochaHost() ?? nodeTestHost(caller) ?? plainHost(caller);
