import fc from "fast-check";
import { expect, test } from "vitest";
import { load } from "../src/index.js";

const { arbitrary } = load("is-set xs = sort (nub xs) == xs .");
const sets = arbitrary("list integer", "is-set");

test("an arbitrary composes, shrinks within its predicate and replays by seed and path", () => {
  const seen = [];
  const sizes = sets.map((set) => seen[seen.push(set) - 1].length);
  const property = fc.property(fc.tuple(sizes, fc.boolean()), ([size, flag]) => size < 4 || !flag);
  const { counterexample, counterexamplePath: path } = fc.check(property, { seed: 1 });
  expect(counterexample).toEqual([[4, true]]);
  expect(seen.filter((set) => set.some((item, at) => at > 0 && set[at - 1] >= item))).toEqual([]);
  expect(fc.check(property, { seed: 1, path, endOnFailure: true })).toMatchObject({
    counterexample,
    numRuns: 1,
  });
});

test("an example shrinks if it is valid, and is otherwise left alone", () => {
  const shrunk = (example) =>
    fc.check(
      fc.property(sets, (set) => set.length < 2),
      { seed: 1, examples: [[example]] },
    ).counterexample[0];
  expect(shrunk([10, 200, 3000])).toEqual([0, 1]);
  expect(shrunk([3, 2, 1])).toEqual([3, 2, 1]);
  expect(shrunk("no list")).toBe("no list");
});

test("imports come from the loader", () => {
  const main = 'import "two.pun" . four = two + two .';
  expect(load(main, (name) => ({ name, text: "two = 2 ." })).oracle("four")()).toBe(4);
  expect(() => load(main)).toThrow('<program>:1:1: error: Cannot import "two.pun"');
});

test.each([
  [() => load({ name: "a.pun", text: "one = tru ." }), "a.pun:1:7: error"],
  [() => load(new Uint8Array()), "The program must be a string"],
  [() => arbitrary("Tre"), "<type>:1:1: error"],
  [() => arbitrary("integer", "is-set"), "<predicate>:1:1: error"],
  [() => arbitrary("integer", () => true), "The predicate must be a string"],
  [() => load("f n = [chr n] .").oracle("f")(-1), "<program>:1:8: error: No character"],
  [() => load("").oracle("chr")(-1), "<term>:1:1: error: No character"],
  [() => fc.sample(arbitrary("boolean", "\\b -> b && not b"), { seed: 1 }), "Found no value of `boolean`"],
])("a mistake is reported with its place (%#)", (work, message) => {
  expect(work).toThrow(message);
});

test("a property throws unless it passes, with its counterexample and seed", () => {
  const text = `property holds n . n + 0 == n .
property fails m n . m - n == n - m .
property crashes n . 1 / n < 5 .
property starves n . n * n == 2 ==> true .`;
  const [holds, fails, crashes, starves] = load({ name: "p.pun", text }).properties;
  expect(holds.name).toBe("holds");
  expect(() => holds.check({ seed: 1, tests: 100 })).not.toThrow();
  expect(() => fails.check({ seed: 7 })).toThrow(
    /p\.pun:2:10: fails failed .* seed 7\n {2}m = 0\n {2}n = 1\n/,
  );
  expect(() => fails.check()).toThrow(/with seed \d+/);
  expect(() => crashes.check({ seed: 1 })).toThrow(/n = 0\np\.pun:3:22: Division by zero/);
  expect(() => starves.check({ seed: 1, tests: 100 })).toThrow(/gave up.*\n.*n \* n == 2 rejected/);
});

const isRising = (set) => set.every((item, at) => at === 0 || set[at - 1] < item);

test.each([
  ["a list", sets, (set) => set],
  ["a list in a tuple", arbitrary("(list integer, boolean)", "\\p -> is-set (fst p)"), ([set]) => set],
  ["a list in a record", fc.record({ set: sets.filter((set) => set.length > 0) }), ({ set }) => set],
  [
    "a list that was mapped in place",
    sets.map((set) => Object.assign(set, { own: [...set] })),
    ({ own }) => own,
  ],
])("a test that changes %s gets only valid values while shrinking", (_, drawn, setOf) => {
  const seen = [];
  const property = fc.property(fc.nat(), drawn, fc.nat(), (before, data, after) => {
    seen.push(setOf(data)?.slice());
    return setOf(data).push(5, 5) < 4 || before < 10 || after < 10;
  });
  expect(fc.check(property, { seed: 1 }).counterexample).toEqual([10, expect.anything(), 10]);
  expect(seen.filter((set) => !set || !isRising(set))).toEqual([]);
  expect(seen).toContainEqual([0, 1]);
});

test("a value that can be cloned is still equal to plain data", () => {
  const [value] = fc.sample(arbitrary("Maybe (list integer)", "equal (Just [[1]])"), { seed: 1, numRuns: 1 });
  expect(value).toStrictEqual({ tag: "Just", fields: [[1]] });
});
