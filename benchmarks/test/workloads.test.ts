import { Checker, type PropertyResult } from "@pun-lang/runner";
import { describe, expect, test } from "vitest";
import { programOf } from "../src/program.js";
import { plant, readWorkload, workloadNames } from "../src/workloads.js";

const replay = (checker: Checker, property: string, witness: readonly string[]): PropertyResult =>
  checker.check(property, { seed: 1, tests: 1, remembered: [witness] });

describe.each(workloadNames())("%s", (name) => {
  const { source, mutants } = readWorkload(name);
  const program = programOf(name, source);
  const base = new Checker(program);

  test("the program without bugs has no failing property", () => {
    const results = program.properties.map((property) => base.check(property.name, { seed: 1, tests: 100 }));
    expect(results.filter(({ status }) => status === "failed")).toEqual([]);
  });

  test.each(mutants)("each witness of $name breaks it, and not the program without it", (mutant) => {
    const buggy = new Checker(programOf(mutant.name, plant(source, mutant)));
    expect(Object.keys(mutant.witnesses).sort()).toEqual([...mutant.properties].sort());
    for (const [property, witness] of Object.entries(mutant.witnesses)) {
      expect(replay(buggy, property, witness)).toMatchObject({ status: "failed", foundBy: "memory" });
      expect(replay(base, property, witness)).toMatchObject({ name: property, status: "passed" });
    }
  });
});
