import assert from "node:assert/strict";
import { type LoadOptions, load } from "@pun-lang/embed";
import fc from "fast-check";

const text = `import "./a.ts" { twice : integer -> integer } .
data Size = Small | Large .
data Line = { sku : String, unit-price : Float, note : Maybe Char, size : Size } .
data Command = Set { key : integer } | Pair [integer, Size] .
line = { sku: "é", unit-price: -0.0, note: Just ['😀'], size: Large } .
property calls n . twice n == n + n .`;
const MIXED = "(line, Set { key: 1 }, Pair [2, Small], head (drop 1 [1]))";

const tagged = load(text, undefined, {});
assert.deepEqual(tagged.oracle(MIXED)(), [
  { sku: "é", "unit-price": -0, note: { tag: "Just", fields: ["😀"] }, size: { tag: "Large" } },
  { tag: "Set", key: 1 },
  { tag: "Pair", fields: [2, { tag: "Small" }] },
  { tag: "Nothing" },
]);
assert.equal(tagged.oracle("reverse", "String -> String")("a😀"), "😀a");
assert.deepEqual(tagged.oracle("\\x -> [x / 0.0, 0.0 / 0.0]")(1), [Infinity, NaN]);
assert.throws(() => tagged.oracle("ord")("ab"), TypeError);
assert.throws(() => tagged.oracle("twice")(1));
assert.throws(() => tagged.properties[0].check());

const options: LoadOptions = { native: true };
const native = load(text, undefined, options);
assert.deepEqual(native.oracle(MIXED)(), [
  { sku: "é", "unit-price": -0, note: "😀", size: "Large" },
  { tag: "Set", key: 1 },
  { tag: "Pair", fields: [2, "Small"] },
  undefined,
]);
const noteOf = native.oracle<(line: object) => string>("\\(line : Line) -> or-else '-' line.note");
assert.equal(noteOf({ sku: "", "unit-price": 1, size: "Small", more: 1 }), "-");
assert.throws(() => noteOf({ sku: "", "unit-price": 1, size: "Huge" }), TypeError);
assert.throws(() => native.oracle("\\n -> n * n")(2 ** 40), RangeError);
assert(fc.sample(native.arbitrary<number>("integer"), { seed: 1, numRuns: 100 }).every(Number.isSafeInteger));
assert.deepEqual(
  fc.check(
    fc.property(native.arbitrary<string>("String", "\\s -> length s >= 2"), (_) => false),
    { seed: 1 },
  ).counterexample,
  ["aa"],
);
