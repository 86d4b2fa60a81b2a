import fc from "fast-check";
import { expect, test } from "vitest";
import { load } from "../src/index.js";

const model = load({
  name: "m.pun",
  text: `data Tree a = Tip | Bin [Tree a, a, Tree a] .
left-spine n t = if n == 0 then t else left-spine (n - 1) (Bin [t, n, Tip]) .
doubled n t = if n == 0 then t else doubled (n - 1) (Bin [t, n, t]) .
spin n = spin (n + 0) + 0 * n .
loop n = if n == 0 then loop n else n .
half n = 10 / n .`,
});
const identity = (type) => model.oracle("id", `(${type}) -> (${type})`);
const Tip = { tag: "Tip" };

test.each([
  ["-3", -3],
  ["9007199254740991", Number.MAX_SAFE_INTEGER],
  ["9007199254740992", 2n ** 53n],
  ["((), true)", [[], true]],
  ["[[1], []]", [[1], []]],
  ["Bin [Tip, 1, Tip]", { tag: "Bin", fields: [Tip, 1, Tip] }],
  ["[node leaf 1 false leaf]", { left: null, key: 1, value: false, right: null }],
])("%s maps to plain data and back", (term, data) => {
  expect(model.oracle(term)()).toStrictEqual(data);
  expect(model.oracle(`equal (${term})`)(data)).toBe(true);
});

test.each(["Tree (integer, boolean)", "bst integer (list unit)", "list (Maybe integer)"])(
  "any %s comes back as it went",
  (type) => {
    const same = identity(type);
    const property = fc.property(
      model.arbitrary(type),
      (data) => void expect(same(data)).toStrictEqual(data),
    );
    fc.assert(property, { seed: 1 });
  },
);

test("an integer has one form inside", () => {
  expect(identity("list integer")([5n, -0])).toStrictEqual([5, 0]);
});

test("long and deep data need no stack", () => {
  const long = Array.from({ length: 200_000 }, (_, at) => at);
  expect(identity("list integer")(long).join()).toBe(long.join());
  let depth = 0;
  const deep = identity("Tree integer")(model.oracle("left-spine")(100_000, Tip));
  for (let tree = deep; tree.tag === "Bin"; tree = tree.fields[0]) depth++;
  expect(depth).toBe(100_000);
});

test("shared parts are accepted, and come back as copies", () => {
  const shared = [1];
  const [first, second] = identity("list (list integer)")([shared, shared]);
  expect(first).toEqual(second);
  expect(first).not.toBe(second);
  expect(() => model.oracle("doubled")(60, Tip)).toThrow("more than 5 million parts");
});

const cycle = { tag: "Bin", fields: [Tip, 1, Tip] };
cycle.fields[2] = cycle;

test.each([
  ["integer", 1.5, ": expected an integer, but got 1.5"],
  ["integer", 2 ** 53, ": 9007199254740992 may have been rounded, so pass it as a bigint"],
  ["boolean", undefined, ": expected a boolean, but got undefined"],
  ["list integer", [1, "2"], '[1]: expected an integer, but got "2"'],
  ["list integer", null, ": expected an array, but got null"],
  ["(integer, integer)", [1], ": expected an array of 2 items, but got an array of 1 item"],
  [
    "bst integer unit",
    { left: null, key: 1, value: [] },
    ".right: expected null or { left, key, value, right }",
  ],
  ["Tree integer", "Tip", ": expected an object with a tag of `Tree`"],
  [
    "Tree integer",
    { tag: "Bin", fields: [{ tag: "tip" }, 1, Tip] },
    '.fields[0].tag: expected "Tip" or "Bin", but got "tip"',
  ],
  ["Tree integer", { tag: "Bin" }, ".fields: expected an array of 3 items, but got undefined"],
  ["Tree integer", cycle, ".fields[2]: the data contains itself"],
])("ill-fitting data for %s is refused with its path (%#)", (type, data, message) => {
  expect(() => identity(type)(data)).toThrow(`id: arguments[0]${message}`);
});

test.each([
  ["half", "m.pun:6:10: error: Division by zero"],
  ["loop", "m.pun:5:1: error: Did not finish"],
  ["spin", "m.pun:4:1: error: Recurses more deeply"],
])("the oracle %s throws with its place", (name, message) => {
  expect(() => model.oracle(name)(0)).toThrow(message);
});

test("functions do not cross, and type variables are integers", () => {
  expect(() => model.oracle("map")).toThrow("Only data can pass");
  expect(() => load("data F = F [integer -> integer] .").arbitrary("list F")).toThrow("holds a function");
  expect(model.oracle("map abs")([-1])).toEqual([1]);
  expect(() => model.oracle("reverse")([true])).toThrow("expected an integer");
});
