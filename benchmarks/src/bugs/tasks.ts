// Runs the contenders on the tasks. A task is one planted bug with one property that it breaks.
import { type Mutant, readWorkload, type Workload } from "../workloads.js";
import { AUTO, CONTENDERS, type Hunt, type Limits, type Run } from "./contenders.js";

export interface Plan extends Limits {
  readonly workloads: readonly string[];
  readonly contenders: readonly string[];
  readonly seeds: number;
  /** Only the tasks with this text in their name. */
  readonly match: string;
  /** Only the tasks that take more tests than this on a seed of their own. */
  readonly hardest?: number;
}

/** One contender's runs on one task, seed by seed. */
export interface Row {
  readonly workload: string;
  readonly task: string;
  readonly contender: string;
  readonly runs: readonly Run[];
}

const WARM_UP_MS = 150;

function huntsFor(names: readonly string[], workload: Workload, mutant?: Mutant): [string, Hunt][] {
  return names.flatMap((name): [string, Hunt][] => {
    const hunt = CONTENDERS.get(name)?.prepare(workload, mutant);
    return hunt ? [[name, hunt]] : [];
  });
}

/** Every contender gets the same time on the program without bugs, in short runs on a seed of their own. */
function warmUp(contenders: readonly string[], workload: Workload): void {
  const properties = workload.mutants.flatMap((mutant) => mutant.properties);
  for (const [, hunt] of huntsFor(contenders, workload)) {
    const deadline = performance.now() + WARM_UP_MS;
    for (let at = 0; performance.now() < deadline; at++) {
      hunt(properties[at % properties.length], 0, { tests: 200, capMs: deadline - performance.now() });
    }
  }
}

export function* runTasks(plan: Plan): Generator<Row> {
  const seeds = Array.from({ length: plan.seeds }, (_, at) => at + 1);
  for (const workload of plan.workloads.map(readWorkload)) {
    warmUp(plan.contenders, workload);
    for (const mutant of workload.mutants) {
      const taskOf = (property: string): string => `${mutant.name}/${property}`;
      const isHard = (property: string): boolean =>
        plan.hardest === undefined ||
        huntsFor([AUTO], workload, mutant).every(
          ([, hunt]) => hunt(property, 0, { ...plan, tests: plan.hardest ?? 0 }).end !== "found",
        );
      const properties = mutant.properties.filter(
        (property) => taskOf(property).includes(plan.match) && isHard(property),
      );
      if (properties.length === 0) continue;
      const hunts = huntsFor(plan.contenders, workload, mutant);
      for (const property of properties) {
        for (const [contender, hunt] of hunts) {
          const runs = seeds.map((seed) => hunt(property, seed, plan));
          yield { workload: workload.name, task: taskOf(property), contender, runs };
        }
      }
    }
  }
}
