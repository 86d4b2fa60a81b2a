import { readFileSync } from "node:fs";
import { Machine, printValue } from "@pun-lang/interpreter";
import { parseTerm } from "@pun-lang/syntax";
import { checkTerm } from "@pun-lang/types";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { valueArbitrary } from "../src/index.js";
import { arbitraryOf, programOf, setUp } from "./support.js";

const workload = (name) =>
  readFileSync(new URL(`../../../benchmarks/workloads/${name}/base.pun`, import.meta.url), "utf8");

const print = (value) => printValue(value);
const nodes = (tree) => print(tree).split("Bin").length - 1;
const mean = (numbers) => numbers.reduce((sum, one) => sum + one) / numbers.length;

describe.each([
  ["red-black trees", workload("rbt"), "Tree", "valid"],
  ["AVL trees", workload("avl"), "Tree", "sound"],
  ["sorted lists beside a key", "", "(list integer, integer)", "\\p -> sort (fst p) == fst p"],
  [
    "members of a constant",
    "big = map (\\n -> n * n) [3, 5, 8, 13, 21] .",
    "list integer",
    "all (\\n -> elem n big)",
  ],
  ["integers", "", "integer", "\\n -> n > 100 && n % 7 == 3"],
])("%s", (_, text, type, predicate) => {
  const { program, subject } = setUp(`${text}\nproperty p (x : ${type}) . (${predicate}) x ==> true .`);
  const { core } = checkTerm(program, parseTerm({ name: "where", text: predicate }).value).value;
  const fresh = () => valueArbitrary(program, subject.shapes[0].type, core);

  test("a draw does not depend on the draws and shrinks before it", () => {
    const used = fresh();
    const run = fc.sample(used, { seed: 1, numRuns: 30 }).map(print);
    fc.check(
      fc.property(used, () => false),
      { seed: 2 },
    );
    const unused = fresh();
    for (const [at, value] of [...run.entries()].reverse()) {
      const replay = { seed: 1, path: `${at}`, numRuns: 1 };
      expect([unused, used].map((one) => print(fc.sample(one, replay)[0]))).toEqual([value, value]);
    }
  });

  test("draws meet the predicate, and their shrinks meet it and are simpler", () => {
    const arbitrary = fresh();
    const values = fc.sample(arbitrary, { seed: 3, numRuns: 50, unbiased: true });
    expect(values.filter((value) => !subject.accepts([value]))).toEqual([]);
    const pairs = values
      .slice(0, 2)
      .flatMap((value) => Array.from(arbitrary.shrink(value), (one) => [one.value, value]));
    expect(pairs.length).toBeGreaterThan(0);
    const wrong = pairs.filter(
      ([simpler, value]) => !subject.accepts([simpler]) || subject.compare([simpler], [value]) >= 0,
    );
    expect(wrong).toEqual([]);
  });
});

describe.each([
  ["rbt", "valid"],
  ["avl", "sound"],
])("the %s invariant", (name, predicate) => {
  const trees = arbitraryOf(workload(name), "Tree", predicate);

  test("gives trees of many sizes, which are smaller early in a run", () => {
    const sizes = fc.sample(trees, { seed: 1, numRuns: 300, unbiased: true }).map(nodes);
    const early = Array.from({ length: 100 }, (_, seed) => nodes(fc.sample(trees, { seed, numRuns: 1 })[0]));
    expect(mean(sizes)).toBeGreaterThan(6);
    expect(new Set(sizes).size).toBeGreaterThan(12);
    expect(mean(early)).toBeLessThan(0.8 * mean(sizes));
  });

  test.each([3, 6])("shrinks to exactly %i nodes, also from an example", (least) => {
    const property = fc.property(trees, (tree) => nodes(tree) < least);
    const large = fc.sample(trees, { seed: 4, numRuns: 30, unbiased: true }).find((tree) => nodes(tree) > 10);
    for (const options of [{ seed: 1 }, { seed: 2 }, { seed: 3, examples: [[large]] }])
      expect(nodes(fc.check(property, options).counterexample[0])).toBe(least);
  });
});

test("only a value of the type that meets the predicate shrinks without context", () => {
  const positive = arbitraryOf("", "list integer", "all (\\n -> n > 0)");
  const machine = new Machine();
  const evaluate = (text) =>
    machine.run(machine.compile(checkTerm(programOf(""), parseTerm({ name: "", text }).value).value.core));
  const values = [...["[1]", "[0]", "[true]", "Nothing"].map(evaluate), null, undefined, "a", [1]];
  expect(values.filter((value) => positive.canShrinkWithoutContext(value)).map(print)).toEqual(["[1]"]);
});

test.each([
  ["impossible", "f n = n * n == 2 .", /where:1:1: error: Found no value of `integer`/],
  ["failing", "f n = n > 9 || 10 / n > 1 .", /test\.pun:1:16: .* for 0: Division by zero/],
  ["failing in the prelude", "f n = chr (-1) == chr n .", /where:1:1: .* for 0: /],
  ["looping", "f n = f (n + 0) .", /where:1:1: .* for 0: .* never ends/],
  ["ever deeper", "f n = n == 0 || f (n - 1) == true .", /where:1:1: .* for -1: .* ever further/],
])("a predicate that is %s throws with its place", (_, text, message) => {
  expect(() => fc.sample(arbitraryOf(text, "integer", "f"), { seed: 1 })).toThrow(message);
});

test("a predicate that is only slow on large values gives small ones", () => {
  const text = "fib n = if n < 2 then 1 else fib (n - 1) + fib (n - 2) .";
  const values = fc.sample(arbitraryOf(text, "integer", "\\n -> n < 1000 && fib n > 10"), {
    seed: 1,
    numRuns: 20,
  });
  expect(values.filter((n) => n < 6 || n > 30)).toEqual([]);
});
