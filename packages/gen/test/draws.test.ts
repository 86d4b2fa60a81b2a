import { readFileSync } from "node:fs";
import { printValue } from "@pun-lang/interpreter";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { arbitraryOf } from "./support.js";

const draws = (count, ...setting) =>
  fc
    .sample(arbitraryOf(...setting), { seed: 1, numRuns: count, unbiased: true })
    .map((value) => printValue(value));
const share = (items, fits) => items.filter(fits).length / items.length;
const numbersIn = (texts) => texts.flatMap((text) => text.match(/-?[\d.]+(e[-+]?\d+)?/g) ?? []).map(Number);

describe.each([
  ["a day's milliseconds", "integer", "\\t -> 0 <= t && t <= 86399999", 0, 86_399_999],
  ["a range below zero", "integer", "\\t -> t >= -9000 && t < -1000", -9000, -1001],
  ["a range with computed bounds", "integer", "\\t -> t >= 1000 * 1000 && t <= 3000 * 3000", 1e6, 9e6],
  ["a range in a record", "(integer, boolean)", "\\p -> 0 <= fst p && fst p <= 86399999", 0, 86_399_999],
  ["a range in a list", "list integer", "all (\\t -> 0 <= t && t <= 86399999)", 0, 86_399_999],
  ["floats", "Float", "\\x -> 0.0 <= x && x <= 1000000.0", 0, 1e6],
])("%s", (_, type, predicate, low, high) => {
  const numbers = numbersIn(draws(1000, "", type, predicate));
  const tenthOf = (number) => Math.floor((10 * (number - low)) / (high - low));

  test("is covered inside", () => {
    expect(share(numbers, (number) => tenthOf(number) >= 1 && tenthOf(number) < 9)).toBeGreaterThan(0.15);
    for (let tenth = 0; tenth < 10; tenth++)
      expect(share(numbers, (number) => tenthOf(number) === tenth)).toBeGreaterThan(0.005);
  });

  test("is covered at both edges", () => {
    for (const edge of [low, high])
      expect(share(numbers, (number) => number === edge)).toBeGreaterThan(0.005);
  });
});

const COMMANDS = `
data Command = Push [integer] | Unshift [integer] | Pop | Shift | Remove [integer, integer] .
allowed size command = case command of ; Remove [at, n] -> at >= 0 && n >= 1 && at + n <= size ; _ -> true .
next size command = case command of ; Remove [_, n] -> size - n ; Push [_] -> size + 1 ; Unshift [_] -> size + 1 ; _ -> max 0 (size - 1) .
fine size commands = case commands of ; [] -> true ; c :: rest -> allowed size c && fine (next size c) rest .`;

test.each([
  ["a sequence", "list Command", "fine 0"],
  ["one command", "Command", "allowed 3"],
])("in %s, a constructor with a guard gets a fair share", (_, type, predicate) => {
  const commands = draws(1000, COMMANDS, type, predicate).flatMap((text) => text.match(/[A-Z]\w+/g) ?? []);
  for (const name of ["Push", "Unshift", "Pop", "Shift", "Remove"]) {
    const own = share(commands, (command) => command === name);
    expect(own, name).toBeGreaterThan(0.08);
    expect(own, name).toBeLessThan(0.32);
  }
});

const BST = readFileSync(new URL("../../../benchmarks/workloads/bst/base.pun", import.meta.url), "utf8");

test("large values are seldom drawn twice", () => {
  const trees = draws(2000, BST, "Tree", "valid").filter((text) => text.length > 100);
  expect(trees.length).toBeGreaterThan(1000);
  expect(new Set(trees).size).toBeGreaterThan(0.95 * trees.length);
});

test("a key beside a sorted list falls before it, in it, between its items and after it", () => {
  const places = draws(2000, "", "(list integer, integer)", "\\p -> sort (nub (fst p)) == fst p").flatMap(
    (text) => {
      const items = numbersIn([text]);
      const key = items.pop();
      if (items.length < 4) return [];
      return key < items[0]
        ? "before"
        : key > items.at(-1)
          ? "after"
          : items.includes(key)
            ? "in"
            : "between";
    },
  );
  for (const place of ["before", "in", "between", "after"])
    expect(
      share(places, (one) => one === place),
      place,
    ).toBeGreaterThan(0.02);
});
