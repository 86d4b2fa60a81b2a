import fc from "fast-check";
import { expect, test } from "vitest";
import { printValue } from "../src/index.js";
import { outcomeOf } from "./oracle.js";
import { DECLARATIONS, terms } from "./programs.js";
import { load } from "./support.js";

test.each([
  "[node leaf (-1) (Just [-1]) leaf]",
  "[node leaf (Nothing) [1] leaf]",
  "[node leaf 1 (Nothing) [node leaf 2 Nothing leaf]]",
  "[node leaf () (1, true) leaf]",
  "Just [[[], [1, 2]]]",
  "(-18446744073709551616, [Nothing])",
])("%s prints as it is written", (text) => expect(load().show(text)).toBe(text));

test("a printed value evaluates back to itself", () => {
  const { run } = load(DECLARATIONS);
  fc.assert(
    fc.property(terms, terms, (key, value) => {
      const tree = run(`let (k, v) = (${key}, ${value}) in [node leaf k v [node leaf k v leaf]]`);
      fc.pre("tag" in tree);
      expect(outcomeOf(run(printValue(tree)))).toEqual(outcomeOf(tree));
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("a hidden constructor prints under a name that reads back", () => {
  const { show } = load("data Mine = Just | Other .");
  expect(show("(lookup 1 [(1, 2)], Just)")).toBe("(Just' [2], Just)");
  expect(show("lookup 1 [(1, 2)] == Just' [2]")).toBe("true");
});

test("values 100,000 deep print and compare", () => {
  const { show } = load(`
    data Nat = Z | S [Nat] | T [Nat, int] .
    wrap f n x = if n == 0 then x else wrap f (n - 1) (f x) .
    nat = wrap (\\x -> S [x]) 100000 .
    leftward = wrap (\\x -> T [x, 0]) 100000 .`);
  expect(show("nat Z")).toBe(`${"S [".repeat(100_000)}Z${"]".repeat(100_000)}`);
  expect(show("wrap (\\xs -> 0 :: xs) 100000 []")).toHaveLength(300_000);
  expect(show("(nat Z == nat Z, nat Z == nat (S [Z]), equal (leftward Z) (leftward Z))")).toBe(
    "(true, false, true)",
  );
});

test("long text is cut, however much the value shares", () => {
  const { run } = load("data T = L | B [T, T] . grow n t = if n == 0 then t else grow (n - 1) (B [t, t]) .");
  expect(printValue(run("grow 200 L"), { maxLength: 9 })).toBe("B [B [B […");
});

test("a function without a term prints as a placeholder", () => {
  expect(load().show("(abs, 1)")).toBe("(<function>, 1)");
});
