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
  "[node leaf (-0.0) (-infinity) leaf]",
  "(0.1, 100.0, 1.0e21, -1.0e-7, 5.0e-324, nan)",
  String.raw`('\'', '"', "'\"\\", "é😀")`,
  String.raw`"\0\x1B\x7F\x85\u200B\u202E\u2028\u{E0041}"`,
  String.raw`['\uD800', '\uDC00']`,
  'Throws [""]',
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

test("records print in the order of declaration, and an empty string as one", () => {
  const { agreed } = load(DECLARATIONS);
  expect(agreed(`Put { item: { count: 1, price: 2.0, tag: "" }, key: 'k' }`)).toBe(
    `Put { key: 'k', item: { tag: "", price: 2.0, count: 1 } }`,
  );
  expect(agreed('[{ count: 0, item: Just [""] }]')).toBe('[{ item: Just [""], count: 0 }]');
});

test("any text prints without a character that a terminal acts on, and reads back", () => {
  const { run } = load();
  const code = fc.oneof(
    fc.nat(0xff),
    fc.integer({ min: 0x2000, max: 0x206f }),
    fc.integer({ min: 0xdbfe, max: 0xdc01 }),
    fc.nat(0x10ffff),
  );
  fc.assert(
    fc.property(fc.array(code), (codes) => {
      const value = run(`let s = map chr [${codes}] in (s, head s)`);
      expect(printValue(value)).not.toMatch(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/u);
      expect(outcomeOf(run(printValue(value)))).toEqual(outcomeOf(value));
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("any float prints with JavaScript's digits, and reads back", () => {
  const { run } = load();
  const digits = (text) => text.replace(/e.*|\D/g, "").replace(/^0+|0+$/g, "");
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (x) => {
      const printed = printValue(run(`${Object.is(x, -0) ? "-" : ""}${x.toExponential(20)}`));
      expect(digits(printed)).toBe(digits(String(x)));
      expect(outcomeOf(run(printed))).toBe(x);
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
