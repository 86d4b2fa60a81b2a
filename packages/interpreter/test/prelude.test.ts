import fc from "fast-check";
import { expect, test } from "vitest";
import { load } from "./support.js";

const list = (items) => `[${items.join(", ")}]`;
const pairs = (xs, ys) => xs.slice(0, ys.length).map((x, index) => [x, ys[index]]);

const MODELS = {
  "length xs": (xs) => xs.length,
  "sum xs": (xs) => xs.reduce((a, b) => a + b, 0),
  "reverse xs": (xs) => list(xs.toReversed()),
  "map (\\x -> x - n) xs": (xs, _, n) => list(xs.map((x) => x - n)),
  "filter (\\x -> x < n) xs": (xs, _, n) => list(xs.filter((x) => x < n)),
  "foldl (\\a x -> 2 * a - x) n xs": (xs, _, n) => xs.reduce((a, x) => 2 * a - x, n),
  "foldr (\\x a -> 2 * a - x) n xs": (xs, _, n) => xs.reduceRight((a, x) => 2 * a - x, n),
  "all (\\x -> x < n) xs": (xs, _, n) => xs.every((x) => x < n),
  "any (\\x -> x < n) xs": (xs, _, n) => xs.some((x) => x < n),
  "elem n xs": (xs, _, n) => xs.includes(n),
  "take n xs": (xs, _, n) => list(xs.slice(0, Math.max(0, n))),
  "drop n xs": (xs, _, n) => list(xs.slice(Math.max(0, n))),
  "zip xs ys": (xs, ys) => list(pairs(xs, ys).map(([x, y]) => `(${x}, ${y})`)),
  "concat [xs, [], ys]": (xs, ys) => list([...xs, ...ys]),
  "sort xs": (xs) => list(xs.toSorted((a, b) => a - b)),
  "nub xs": (xs) => list([...new Set(xs)]),
  "lookup n (zip xs ys)": (xs, ys, n) => {
    const found = pairs(xs, ys).find(([x]) => x === n);
    return found ? `Just [${found[1]}]` : "Nothing";
  },
  "[abs n, min n 1, max n 1, id n, fst (n, 0), snd (0, n)]": (_, __, n) =>
    list([Math.abs(n), Math.min(n, 1), Math.max(n, 1), n, n, n]),
  "[not (n < 0), and (n < 2) (n > 0), or (n > 2) (n < 0), equal xs ys]": (xs, ys, n) =>
    list([n >= 0, n === 1, n > 2 || n < 0, list(xs) === list(ys)]),
};

const small = fc.integer({ min: -4, max: 4 });

test.each(Object.keys(MODELS))("%s is as in JavaScript", (term) => {
  const { agreed } = load();
  fc.assert(
    fc.property(fc.array(small), fc.array(small), small, (xs, ys, n) => {
      const result = agreed(`let (xs, ys, n) = (${list(xs)}, ${list(ys)}, ${n}) in ${term}`);
      expect(result).toBe(String(MODELS[term](xs, ys, n)));
    }),
    { seed: 1, numRuns: 50 },
  );
});

test("the prelude keeps its own definitions when a program hides them", () => {
  const { agreed } = load("elem x xs = true . drop n xs = [] . append' a b = a .");
  expect(agreed("(nub [1, 2, 1], sort [2, 3, 1], [1] ++ [2], elem 0 [])")).toBe(
    "([1, 2], [1, 2, 3], [1, 2], true)",
  );
});
