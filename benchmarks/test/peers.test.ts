import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { PEERS } from "../src/peers/peers.js";
import { programOf } from "../src/program.js";
import { readWorkload } from "../src/workloads.js";

describe.each([...PEERS])("the TypeScript %s", (name, peer) => {
  const { source, mutants } = readWorkload(name);
  const base = peer.compile();

  test("has the properties and the bugs of the pun one", () => {
    const properties = programOf(name, source).properties.map((property) => property.name);
    expect(Object.keys(base("naive")).sort()).toEqual(properties.sort());
    expect(peer.mutants).toEqual(mutants.map((mutant) => mutant.name));
  });

  // The hand-written generator's values are not checked, so a `-valid` or typing property also shows them valid.
  test.each(["naive", "hand-written"] as const)("passes with the %s generator", (generator) => {
    const failing = Object.entries(base(generator)).filter(
      ([, property]) => fc.check(property, { seed: 1, numRuns: 100 }).failed,
    );
    expect(failing.map(([property]) => property)).toEqual([]);
  });

  test.each(mutants)("with $name breaks the properties that the pun one does", (mutant) => {
    const properties = peer.compile(mutant.name)("hand-written");
    const broken = mutant.properties.filter(
      (property) =>
        fc.check(properties[property], { seed: 1, numRuns: 100_000, endOnFailure: true }).counterexample,
    );
    expect(broken).toEqual(mutant.properties);
  });
});
