import { Halt, Machine, type Value } from "@pun-lang/interpreter";
import { Checker } from "@pun-lang/runner";
import type { Program } from "@pun-lang/types";
import { describe, expect, test } from "vitest";
import { programOf, termOf } from "../src/program.js";
import { plant, readWorkload, workloadNames } from "../src/workloads.js";

/** Runs one test directly, as a checker would go on to shrink it. A number means that a precondition failed. */
function verdict(program: Program, name: string, witness: readonly string[]): Value | Halt {
  const property = program.properties.find((one) => one.name === name);
  if (property?.parameters.length !== witness.length) throw new Error(`The witness does not fit ${name}`);
  const machine = new Machine();
  const input = property.parameters.map(({ type }, at) => {
    const value = machine.run(machine.compile(termOf(program, witness[at], type)));
    if (value instanceof Halt) throw new Error(`${witness[at]}: ${value.message}`);
    return value;
  });
  const variables = property.parameters.map(({ variable }) => variable);
  return machine.run(machine.compile(property.test, variables), input);
}

describe.each(workloadNames())("%s", (name) => {
  const { source, mutants } = readWorkload(name);
  const base = programOf(name, source);

  test("every property of the program without bugs passes", () => {
    const checker = new Checker(base);
    const results = base.properties.map((property) => checker.check(property.name, { seed: 1, tests: 100 }));
    expect(results.filter((result) => result.status !== "passed")).toEqual([]);
  });

  test.each(mutants)("each witness of $name breaks it, and not the program without it", (mutant) => {
    const buggy = programOf(mutant.name, plant(source, mutant));
    expect(Object.keys(mutant.witnesses).sort()).toEqual([...mutant.properties].sort());
    for (const [property, witness] of Object.entries(mutant.witnesses)) {
      expect(verdict(buggy, property, witness), property).toBe(false);
      // Without the bug, a witness may miss a precondition. It may not halt.
      expect(verdict(base, property, witness), property).toBeOneOf([true, expect.any(Number)]);
    }
  });
});
