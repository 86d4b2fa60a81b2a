import { expect, test } from "vitest";
import { batchCount, conclude, mergeBatches, parentsOf } from "../src/index.js";
import { checkerOf, resultOf, untimed } from "./support.js";

const SOURCE = `
table = map (\\n -> n * n) [1, 2, 3] .
sign n = case n of ; 0 -> 0 ; _ -> 1 .
odd xs = case xs of ; [] -> 0 ; _ :: rest -> if length rest < 0 then (case rest of ; [] -> 1 ; _ -> 2) else 3 .
property other xs . sum (xs ++ table) == sum xs + 14 .
property p xs n . length xs > 1 && sum xs > 0 ==> sign n + odd xs + sum table > 0 .`;

test("batches give one result, whichever checker runs them, in whatever order, after whatever else", () => {
  const options = { seed: 4, tests: 31_000, stats: true };
  const busy = checkerOf(SOURCE);
  busy.check("other", { seed: 1, tests: 100 });
  const batches = [2, 0, 1].map((index) => [
    index,
    (index === 0 ? busy : checkerOf(SOURCE)).batch("p", options, index),
  ]);
  const merged = batches
    .sort(([a], [b]) => a - b)
    .map(([, batch]) => batch)
    .reduce(mergeBatches);
  expect(batchCount(options.tests)).toBe(3);
  expect(untimed(conclude(merged))).toEqual(untimed(resultOf(SOURCE, options)));
});

test("statistics add up, and do not change the run", () => {
  const { stats, ...result } = resultOf(SOURCE, { stats: true, tests: 2000 });
  const total = (counts) => counts.reduce((sum, count) => sum + count, 0);
  expect(untimed(result)).toEqual(untimed(resultOf(SOURCE, { tests: 2000 })));
  expect(total(stats.sizes.map(({ tests }) => tests))).toBe(2000);
  expect(total(Object.values(stats.methods))).toBe(2000);
  expect(total(stats.conjuncts.map(({ discarded }) => discarded))).toBe(result.discarded);
  expect(stats.conjuncts.map(({ text }) => text)).toEqual(["length xs > 1", "sum xs > 0"]);
  expect(stats.unreached.map(({ line, text }) => [line, text])).toEqual([
    [4, "[]"],
    [4, "[]"],
    [4, "_"],
  ]);
  expect(stats.distinct).toBeGreaterThan(1800);
});

test("sizes and distinct inputs are exact on a space that is known", () => {
  const { stats } = resultOf("property p (m : Maybe (Maybe boolean)) . true .", { stats: true });
  expect(stats).toMatchObject({ meanSize: 1.75, distinct: 4 });
});

test("the count of distinct inputs stays close when it is estimated", () => {
  const { stats } = resultOf("property p n . 0 <= n && n < 200000 ==> true .", {
    stats: true,
    tests: 200_000,
  });
  expect(stats.distinct).toBeGreaterThan(196_000);
});

test("a later batch starts from its parents' corpus, which can pass between threads", () => {
  const source = `
deep xs = case xs of ; a :: b :: c :: rest -> (if a == 3 && b == 1 && c == 4 then (if sum rest == 92 then 2 else 1) else 0) ; _ -> 0 .
property p xs (f : Char -> Float) (text : String) . deep xs + length (map f text) >= 0 .`;
  const options = { seed: 1, tests: 10_001 };
  const first = checkerOf(source).batch("p", options, 0);
  const next = (inherited) => checkerOf(source).batch("p", options, 1, inherited);
  expect(first.unreached).toEqual([]);
  expect(next([structuredClone(first.corpus)])).toMatchObject({ tests: 1, unreached: [] });
  expect(next([]).unreached).not.toEqual([]);
});

test("a batch's parents lie before it, and leave room for ever more threads", () => {
  expect([0, 1, 2, 3, 10, 1000].map(parentsOf)).toEqual([[], [0], [0], [0, 1], [5, 6], [967, 968]]);
});

test.each([
  ["a thorough pass", "xs . reverse (reverse xs) == xs ++ [] || xs == [0]", 10_000, undefined, undefined],
  ["an arm that nothing reaches", "xs . (case length xs of ; -1 -> 0 ; _ -> 1) == 1", 10_000, 1, undefined],
  [
    "a run that ends early",
    "n . (case n + 0 of ; 0 -> 0 ; 1 -> 1 ; -1 -> 2 ; _ -> 3) >= 0",
    4,
    undefined,
    true,
  ],
  [
    "an exhaustive pass",
    "a . (case (a, a) of ; (true, false) -> 0 ; _ -> 1) == 1",
    10_000,
    undefined,
    undefined,
  ],
])("%s says what it left open", (_, property, tests, unreached, stillDiscovering) => {
  expect(resultOf(`property p ${property} .`, { tests })).toMatchObject({
    status: "passed",
    unreached,
    stillDiscovering,
  });
});
