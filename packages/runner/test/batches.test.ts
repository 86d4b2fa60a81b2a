import { expect, test } from "vitest";
import { batchCount, conclude, mergeBatches } from "../src/index.js";
import { checkerOf, resultOf, untimed } from "./support.js";

const SOURCE = `
table = map (\\n -> n * n) [1, 2, 3] .
sign n = case n of ; 0 -> 0 ; _ -> 1 .
odd xs = case xs of ; [] -> 0 ; _ :: rest -> if length rest < 0 then (case rest of ; [] -> 1 ; _ -> 2) else 3 .
property other xs . sum (xs ++ table) == sum xs + 14 .
property p xs n . length xs > 1 && sum xs > 0 ==> sign n + odd xs + sum table > 0 .`;

test("batches give one result, whichever checker runs them, in whatever order, after whatever else", () => {
  const options = { seed: 4, tests: 12_000, stats: true };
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
