// The ways of looking for a bug that are compared.
import { Checker, type CheckOptions } from "@pun-lang/runner";
import fc from "fast-check";
import { type Generator, PEERS } from "../peers/peers.js";
import { linesOfCode } from "../peers/source.js";
import { programOf } from "../program.js";
import { type Mutant, plant, type Workload } from "../workloads.js";
import { leftOutOf } from "./ablations.js";

export interface Limits {
  readonly tests: number;
  readonly capMs: number;
}

export interface Run {
  /** A run is `capped` if time ran out, and `missed` if its tests or its effort did. */
  readonly end: "found" | "missed" | "capped";
  /** Inputs that met the precondition. */
  readonly tests: number;
  /** Without shrinking. */
  readonly ms: number;
  /** The techniques that were switched off. */
  readonly without?: readonly string[];
}

export type Hunt = (property: string, seed: number, limits: Limits) => Run;

export interface Contender {
  /** Nothing if the contender cannot run this workload. No run reuses code that another has warmed up. */
  prepare(workload: Workload, mutant?: Mutant): Hunt | undefined;
  generatorLines(workload: string): number;
}

function pun(strategy: CheckOptions["strategy"], ablated = false): Contender {
  return {
    generatorLines: () => 0,
    prepare({ name, source }, mutant) {
      const program = programOf(name, mutant ? plant(source, mutant) : source);
      return (property, seed, { tests, capMs }) => {
        let deadline = performance.now() + capMs;
        const checker = new Checker(program, {
          found() {
            deadline = 0;
          },
          stop: () => (performance.now() > deadline ? "all" : undefined),
        });
        const without = ablated ? leftOutOf(`${name}/${mutant?.name}/${property}/${seed}`) : [];
        const result = checker.check(property, { seed, tests, strategy, without });
        if (result.status === "failed")
          return { end: "found", tests: result.tests, ms: result.ms - result.shrinkMs, without };
        return {
          end: result.endedBy === "stop" ? "capped" : "missed",
          tests: result.tests,
          ms: result.ms,
          without,
        };
      };
    },
  };
}

function fastCheck(generator: Generator): Contender {
  return {
    generatorLines: (workload) => linesOfCode(workload, generator),
    prepare({ name }, mutant) {
      const load = PEERS.get(name)?.compile(mutant?.name);
      if (load === undefined) return undefined;
      return (property, seed, { tests, capMs }) => {
        const claim = load(generator)[property];
        const start = performance.now();
        const { counterexample, interrupted, numRuns } = fc.check(claim, {
          seed,
          numRuns: tests,
          endOnFailure: true,
          interruptAfterTimeLimit: capMs,
        });
        const ms = performance.now() - start;
        return { end: counterexample ? "found" : interrupted ? "capped" : "missed", tests: numRuns, ms };
      };
    },
  };
}

const METHODS = ["small", "random", "narrow", "refute", "walk"] as const;

export const AUTO = "auto";
const NAIVE = "fc-naive";
export const HAND_WRITTEN = "fc-hand-written";

export const USUAL: ReadonlyMap<string, Contender> = new Map([
  [AUTO, pun("auto")],
  // A walk needs an accepted input to start from.
  ...METHODS.map((method) => [method, pun(method === "walk" ? ["small", method] : [method])] as const),
  ["terms", pun("terms")],
  [NAIVE, fastCheck("naive")],
  [HAND_WRITTEN, fastCheck("hand-written")],
]);

export const ABLATED = "ablated";

export const CONTENDERS: ReadonlyMap<string, Contender> = new Map([...USUAL, [ABLATED, pun("auto", true)]]);
