import fc from "fast-check";
import { expect, test } from "vitest";
import { outcomeOf } from "./oracle.js";
import { load } from "./support.js";

const list = (items) => `[${items.join(", ")}]`;
const pairs = (xs, ys) => xs.slice(0, ys.length).map((x, index) => [x, ys[index]]);

const maybe = (item) => (item === undefined ? "Nothing" : `Just [${item}]`);
const totals = (xs, n) => [0, ...xs].map((_, at) => xs.slice(0, at).reduce((a, b) => a + b, n));

const MODELS = {
  "[head xs, last xs, at n xs, find (\\x -> x > n) xs]": (xs, _, n) =>
    list([xs[0], xs.at(-1), xs[n], xs.find((x) => x > n)].map(maybe)),
  "or-else n (head xs)": (xs, _, n) => xs[0] ?? n,
  "range (-1) n ++ repeat n 9": (_, __, n) =>
    list([...Array.from({ length: n + 1 }, (_, at) => at - 1), ...Array.from({ length: n }, () => 9)]),
  "count (\\x -> x < n) xs": (xs, _, n) => xs.filter((x) => x < n).length,
  "concat-map (\\x -> [x, n]) xs": (xs, _, n) => list(xs.flatMap((x) => [x, n])),
  "filter-map (\\x -> at x ys) xs": (xs, ys) => list(xs.flatMap((x) => ys[x] ?? [])),
  "zip-with (-) xs ys": (xs, ys) => list(pairs(xs, ys).map(([x, y]) => x - y)),
  "sort-by (\\a b -> abs a < abs b) xs": (xs) => list(xs.toSorted((a, b) => Math.abs(a) - Math.abs(b))),
  "[distinct xs, is-sorted xs, is-sorted (sort xs)]": (xs) =>
    list([new Set(xs).size === xs.length, xs.every((x, at) => at === 0 || xs[at - 1] <= x), true]),
  "outputs (\\s c -> (s + c, s)) n xs ++ [final (\\s c -> (s + c, s)) n xs]": (xs, _, n) =>
    list(totals(xs, n)),
  "legal (\\s c -> s >= c) (\\s c -> (s + c, ())) n xs": (xs, _, n) =>
    xs.every((x, at) => totals(xs, n)[at] >= x),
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

const quoted = (text) => JSON.stringify(text);
const byCodePoint = (a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b));

const ON_TEXT = {
  // JavaScript's `split ""` parts the halves of a character.
  "split t s": (s, t) => list((t === "" ? [...s] : s.split(t)).map(quoted)),
  'join t [s, "", t] ++ join t [] ++ join t [s]': (s, t) => quoted([s, "", t].join(t) + s),
  "[starts-with t s, ends-with t s, contains t s]": (s, t) =>
    list([s.startsWith(t), s.endsWith(t), s.includes(t)]),
  '(sort [s, t, "a"], min s t, max s t, sort s)': (s, t) => {
    const [least, most] = [s, t].sort(byCodePoint).map(quoted);
    const sorted = list([s, t, "a"].sort(byCodePoint).map(quoted));
    return `(${sorted}, ${least}, ${most}, ${quoted([...s].sort(byCodePoint).join(""))})`;
  },
};

test.each(Object.keys(ON_TEXT))("%s is as in JavaScript", (term) => {
  const { agreed } = load();
  const text = (maxLength) => fc.string({ unit: fc.constantFrom("a", "a", ",", "ﬁ", "😀"), maxLength });
  fc.assert(
    fc.property(text(8), text(2), (s, t) => {
      expect(agreed(`let (s, t) = (${quoted(s)}, ${quoted(t)}) in ${term}`)).toBe(ON_TEXT[term](s, t));
    }),
    { seed: 1, numRuns: 100 },
  );
});

test.each([
  ["is-digit", /[0-9]/],
  ["is-letter", /[a-zA-Z]/],
  ["is-space", /(?=\p{ASCII})\s/u],
])("%s holds for %s", (name, pattern) => {
  const codes = Array.from({ length: 0x700 }, (_, code) => code);
  expect(load().show(`filter (\\n -> ${name} (chr n)) (range 0 ${codes.length})`)).toBe(
    list(codes.filter((code) => pattern.test(String.fromCharCode(code)))),
  );
});

test("`show` and `parse-integer` are as in JavaScript, on decimal digits alone", () => {
  const { agreed } = load();
  fc.assert(
    fc.property(fc.bigInt(), fc.string({ unit: fc.constantFrom(..."0019--+ .e"), maxLength: 4 }), (n, s) => {
      const parsed = maybe(/^-?\d+$/.test(s) ? BigInt(s) : undefined);
      expect(agreed(`(show (${n}), parse-integer "${n}", parse-integer "${s}")`)).toBe(
        `("${n}", Just [${n}], ${parsed})`,
      );
    }),
    { seed: 1, numRuns: 100 },
  );
});

test.each([
  ["floor x", (x) => BigInt(Math.floor(x))],
  ["ceiling x", (x) => BigInt(Math.ceil(x))],
  ["round x", (x) => BigInt(Math.round(x))],
  ["sqrt x", Math.sqrt],
  ["abs x", Math.abs],
  ["sum [x, 0.1, 0.2]", (x) => x + 0.1 + 0.2],
  ["to-float (floor x + 1)", (x) => Number(BigInt(Math.floor(x)) + 1n)],
  ["is-finite (x * x) && is-finite (sqrt x)", (x) => Number.isFinite(x * x) && x >= 0],
])("%s is as in JavaScript", (term, model) => {
  const { run } = load();
  const floats = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer({ min: -20, max: 20 }).map((n) => n / 4),
  );
  fc.assert(
    fc.property(floats, (x) => {
      const written = `${Object.is(x, -0) ? "-" : ""}${x.toExponential(20)}`;
      expect(outcomeOf(run(`let x = ${written} in ${term}`))).toBe(model(x));
    }),
    { seed: 1, numRuns: 100, examples: [[-0], [0.49999999999999994], [2 ** 52 - 0.5]] },
  );
});

test("the prelude keeps its own definitions when a program hides them", () => {
  const { agreed } = load("elem x xs = true . drop n xs = [] . append' a b = a .");
  expect(agreed("(nub [1, 2, 1], sort [2, 3, 1], [1] ++ [2], elem 0 [])")).toBe(
    "([1, 2], [1, 2, 3], [1, 2], true)",
  );
});
