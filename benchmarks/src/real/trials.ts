// Runs the contenders on one real bug, one process at a time, and judges what they find.
import { type Bug, install } from "./bugs.js";
import type { Contender, Cost, Effort } from "./contender.js";
import { IN_NODE } from "./in-node.js";
import { IN_VITEST } from "./in-vitest.js";
import { linesWritten } from "./lines.js";

export const CONTENDERS: Readonly<Record<Bug["language"], Readonly<Record<string, Contender>>>> = {
  pun: IN_NODE,
  typescript: IN_VITEST,
};

/** Seconds of CPU past the cap for a process whose start-up has not been measured. */
const GRACE = 5;

export interface Plan {
  readonly contenders: readonly string[];
  readonly seeds: number;
  /** The seconds of CPU that a property gets. */
  readonly cap: number;
  /** Whether a contender that passes at its defaults stops there. */
  readonly defaults?: boolean;
  /** Where the packages are installed. */
  readonly folder: string;
}

/** The last search on one seed. */
export interface Run {
  /** `other` is a failure that the fixed version has too, or that does not repeat. */
  readonly end: "found" | "other" | "missed";
  readonly effort: Effort;
  readonly cost: Cost;
  /** Unknown if it was killed. */
  readonly tests?: number | undefined;
  /** The counterexample, or why there is no verdict. */
  readonly note?: string | undefined;
}

/** One contender's runs on one bug, seed by seed. */
export interface Row {
  readonly bug: string;
  readonly contender: string;
  readonly efforts: readonly Effort[];
  readonly lines: number;
  readonly runs: readonly Run[];
}

interface Installed extends Pick<Bug, "partlyFixed"> {
  readonly buggy: string;
  readonly fixed: string;
}

async function judge(
  { holds }: Contender,
  { buggy, fixed, partlyFixed }: Installed,
  counterexamples: readonly string[],
): Promise<Pick<Run, "end" | "note">> {
  for (const note of counterexamples)
    if (!(await holds(buggy, note)))
      return { end: partlyFixed || (await holds(fixed, note)) ? "found" : "other", note };
  return { end: "other", note: `${counterexamples[0]}, which did not fail again` };
}

/** Makes ever greater efforts, until one fails or has had all its time. */
export async function runSeed(
  contender: Contender,
  installed: Installed,
  seed: number,
  cap: number,
): Promise<Run> {
  let startUp: number | undefined;
  for (let at = 0; ; at++) {
    const effort = contender.efforts[at];
    const seconds = cap + (effort === "endless" && startUp !== undefined ? 1.25 * startUp : GRACE);
    const hunt = await contender.hunt(installed.buggy, { seed, effort, seconds });
    if ("killedAfter" in hunt) {
      const cost = { process: hunt.killedAfter, property: hunt.killedAfter - (startUp ?? 0) };
      return { end: "missed", effort, cost };
    }
    const { cost, tests, counterexamples, problem } = hunt;
    if (counterexamples.length > 0)
      return { ...(await judge(contender, installed, counterexamples)), effort, cost, tests };
    if (at === contender.efforts.length - 1 || cost.property >= cap)
      return { end: "missed", effort, cost, tests, note: problem };
    startUp = cost.process - cost.property;
  }
}

export async function runTrials(bug: Bug, plan: Plan): Promise<Row[]> {
  const [buggy, fixed] = [await install(bug, "buggy", plan.folder), await install(bug, "fixed", plan.folder)];
  const contenders = CONTENDERS[bug.language];
  if ((await contenders.pun.holds(buggy, bug.witness)) || !(await contenders.pun.holds(fixed, bug.witness)))
    throw new Error(`The witness of ${bug.name} has to fail on ${bug.buggy} and hold on ${bug.fixed}.`);

  const rows: Row[] = [];
  for (const [name, whole] of Object.entries(contenders)) {
    if (!plan.contenders.includes(name)) continue;
    const contender: Contender = plan.defaults ? { ...whole, efforts: ["default"] } : whole;
    const runs: Run[] = [];
    for (let seed = 1; seed <= plan.seeds; seed++)
      runs.push(await runSeed(contender, { ...bug, buggy, fixed }, seed, plan.cap));
    const { efforts, files } = contender;
    rows.push({ bug: bug.name, contender: name, efforts, lines: linesWritten(bug.folder, files), runs });
  }
  return rows;
}
