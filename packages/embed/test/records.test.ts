import fc from "fast-check";
import { expect, test } from "vitest";
import { load } from "../src/index.js";

const model = load(`data Line = { sku : String, price : Float } .
data Odd = { __proto__ : integer, constructor : Char, tag : boolean, if : unit } .
data Command = Add [Line] | Rename { from : String, to : String } | Clear .
data Box a = { items : list a } .
data Clash = Clash { tag : integer } .
type Cart = list Line .`);
const identity = (type) => model.oracle("id", `(${type}) -> (${type})`);

test.each([
  ['""', ""],
  ["'😀'", "😀"],
  [String.raw`"\x1B\u202E" ++ [chr 55296]`, "\x1B\u202E\uD800"],
  ["[-0.0, nan, -infinity, 1.0e-9]", [-0, Number.NaN, Number.NEGATIVE_INFINITY, 1e-9]],
  ['{ price: 0.5, sku: "a" }', { sku: "a", price: 0.5 }],
  ['Rename { from: "a", to: "" }', { tag: "Rename", from: "a", to: "" }],
  ['{ items: "ab" }', { items: "ab" }],
  ['{ items: ["ab"] }', { items: ["ab"] }],
])("%s maps to plain data and back", (term, data) => {
  expect(model.oracle(term)()).toStrictEqual(data);
  expect(model.oracle(`equal (${term})`)(data)).toBe(true);
});

test.each(["Cart", "list Command", "Box Char", "(Char, Float)"])("any %s comes back as it went", (type) => {
  const same = identity(type);
  fc.assert(
    fc.property(model.arbitrary(type), (data) => void expect(same(data)).toStrictEqual(data)),
    { seed: 1 },
  );
});

test("any JavaScript string and number comes back as it went", () => {
  const same = identity("(String, Float)");
  const units = fc.string({ unit: fc.nat(0xffff).map((code) => String.fromCharCode(code)) });
  fc.assert(
    fc.property(fc.tuple(units, fc.double()), (data) => void expect(same(data)).toStrictEqual(data)),
    { seed: 1 },
  );
});

test("a field may have any name", () => {
  const data = JSON.parse('{"__proto__":1,"constructor":"c","tag":true,"if":[]}');
  const back = identity("Odd")(data);
  expect(Object.entries(back)).toEqual(Object.entries(data));
  expect(Object.getPrototypeOf(back)).toBe(Object.prototype);
});

test.each([
  ["Cart", [{ sku: "a" }], "[0].price: expected a number, but got undefined"],
  ["Odd", {}, ".__proto__: expected an integer, but got undefined"],
  ["Char", "ab", 'expected a string of one code point, but got "ab"'],
  ["String", ["a"], "expected a string, but got an array of 1 item"],
  ["Float", "\x1B[0m", String.raw`expected a number, but got "\x1B[0m"`],
])("a %s that does not fit is refused", (type, data, message) => {
  expect(() => identity(type)(data)).toThrow(message);
});

test("a constructor with a field `tag` does not cross", () => {
  expect(() => model.arbitrary("Clash")).toThrow("has a field `tag` in `Clash`");
});

test("a record shrinks within its predicate", () => {
  const lines = model.arbitrary("Line", "\\l -> l.price > 2.5 && length l.sku == 2 && all is-digit l.sku");
  const { counterexample } = fc.check(
    fc.property(lines, () => false),
    { seed: 1 },
  );
  expect(counterexample).toEqual([{ sku: "00", price: 3 }]);
});
