import fc from "fast-check";
import { expect, test } from "vitest";
import { Halt, Machine } from "../src/index.js";
import { LoopFinder, provesLoop } from "../src/internal.js";
import { load } from "./support.js";

const isProved = (text, term) =>
  provesLoop(load(text, new Machine({}, new LoopFinder(true))).run(term, 3000));

test.each([
  ["the same arguments", "f n = f (n + 0) .", "f 1"],
  ["a counter past its end", "f n = n == 0 || f (n - 1) .", "f (-1)"],
  ["a counter that steps over its end", "f n = n == 0 || f (n - 2) .", "f 101"],
  ["a literal in a pattern", "f n = case n of ; 0 -> [] ; _ -> n :: f (n - 1) .", "f (-1)"],
  ["a counter inside data", "f p = case p of ; (xs, n) -> n == 0 || f (xs, n - 1) .", "f (range 0 500, -1)"],
  ["two counters that never meet", "f a b = a > b || f (a + 1) (b + 1) .", "f 0 5"],
  ["a multiple of the counter", "f n = 3 * n == 7 || f (n + 1) .", "f 0"],
  ["a round that makes other calls", "f n = elem n [1, 2, 3] || g n . g n = f (n + 1) .", "f 4"],
  ["a round that uses a constant", "limit = length (range 0 9) . f n = n == limit || f (n + 1) .", "f 10"],
])("a loop is proved: %s", (_, text, term) => expect(isProved(text, term)).toBe(true));

test.each([
  ["a distant end", "f n = n == 0 || f (n - 1) .", "f 9000"],
  ["a distant literal", "f n = case n of ; 9000 -> true ; _ -> f (n + 1) .", "f 0"],
  ["a remainder", "f n = n % 9000 == 0 || f (n + 1) .", "f 1"],
  ["a quotient", "f n = n / 9000 == 1 || f (n + 1) .", "f 1"],
  ["a square that comes back", "f n = n * (9000 - n) == 0 || f (n + 1) .", "f 1"],
  ["a step that turns round", "f n step = n < 0 || f (n + step) (step - 1) .", "f 1 4000"],
  ["a comparison of data", "f n = (n, true) == (9000, true) || f (n + 1) .", "f 0"],
  ["a float", "f n = to-float n > 9000.0 || f (n + 1) .", "f 0"],
  ["a float that counts", "f x = x > 9000.0 || f (x + 1.0) .", "f 0.0"],
  ["a character", "f n = chr n == '\\u{2000}' || f (n + 1) .", "f 0"],
  [
    "calls that return",
    "g n = n < 0 . f n = n == 0 || not (g 1 || g 2 || g 3 || g 4) && f (n - 1) .",
    "f 9000",
  ],
])("no loop is proved of what ends on %s", (_, text, term) => {
  expect(load(text).run(term)).toBe(true);
  expect(isProved(text, term)).toBe(false);
});

test("no random recursion over two counters ends once it is proved to loop", { tags: ["slow"] }, () => {
  const small = fc.integer({ min: -40, max: 40 }).map((n) => `(${n})`);
  const atom = fc.oneof(small, fc.constantFrom("a", "b"));
  const sum = fc
    .tuple(atom, fc.constantFrom("+", "-", "*", "%"), atom)
    .map((parts) => `(${parts.join(" ")})`);
  const condition = fc.tuple(sum, fc.constantFrom("==", "<", ">="), atom).map((parts) => parts.join(" "));
  const call = fc.tuple(small, fc.oneof(small, fc.constant("a"))).map(([x, y]) => `f (a + ${x}) (b + ${y})`);
  const start = fc.integer({ min: -3000, max: 3000 });
  const seen = { proved: 0, ended: 0 };
  fc.assert(
    fc.property(condition, condition, call, call, start, start, (stop, turn, left, right, a, b) => {
      const text = `f a b = if ${stop} then true else if ${turn} then ${left} else ${right} .`;
      const term = `f (${a}) (${b})`;
      const result = load(text).run(term, 200_000);
      const ends = !(result instanceof Halt) || result.cause === "error";
      const proved = isProved(text, term);
      seen.proved += Number(proved);
      seen.ended += Number(ends);
      expect(proved && ends).toBe(false);
    }),
    { seed: 1, numRuns: 600 },
  );
  expect(Math.min(seen.proved, seen.ended)).toBeGreaterThan(50);
});
