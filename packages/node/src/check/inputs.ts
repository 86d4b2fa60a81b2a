// Inputs that the user gives by hand. They are tried first, as remembered ones are.
import { UsageError } from "../usage-error.js";
import { requireProperties } from "./select.js";
import type { Target } from "./target.js";
import type { CheckWorkers } from "./tasks.js";

export interface Given {
  readonly property: string;
  readonly parameter: string;
  /** As pun source. */
  readonly value: string;
}

/** Adds to each property the input that is given for its name. `complete` is as for `select`. */
export async function withInputs(
  all: readonly Target[],
  given: readonly Given[],
  workers: CheckWorkers,
  complete: boolean,
): Promise<Target[]> {
  if (complete)
    requireProperties(
      all,
      given.map(({ property }) => property),
    );
  const targets: Target[] = [];
  for (const target of all) {
    const own = given.filter(({ property }) => property === target.name);
    const lost = ({ message }: Error) => ({
      problem: `Cannot read the input for \`${target.name}\`: ${message}`,
    });
    const input = own.length > 0 ? await workers.run("fitInput", target, own).catch(lost) : undefined;
    if (input && "problem" in input) throw new UsageError(input.problem);
    targets.push({ ...target, input });
  }
  return targets;
}
