// The types come from the checker, and the members from this file, which declares them twice.
import { Drawer, Problem, Random } from "@pun-lang/gen/internal";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { TypeReader } from "../../src/checker/index.js";
import { Inputs, printValue, Unmade } from "../../src/values/index.js";
import { IMPORT, project, removeProjects } from "../checker/support.js";

afterAll(removeProjects);

let calls = 0;
class Money {
  constructor(cents) {
    calls++;
    if (cents < 0 || cents % 2 !== 0) throw new RangeError("Not an amount");
    this.cents = cents;
  }
}
const empty = () => ({ items: [] });
const insert = ({ items }, item) => ({ items: [...items, item].sort((a, b) => a - b) });
const toKey = (n) => (n % 3 === 0 ? undefined : `k${Math.abs(n)}`);
const odd = fc.nat().filter((n) => n % 2 === 1);
const row = (length) => fc.array(fc.boolean(), { minLength: length, maxLength: length });
const using = { Money, empty, insert, toKey, odd, row };

const DECLARATIONS = `
  class Money { constructor(readonly cents: Int) {} }
  type Sorted = { items: number[] };
  type Key = string & { brand: "Key" };
  interface Arbitrary<T> { generate(): { value: T }; canShrinkWithoutContext(): boolean }
  declare function empty(): Sorted;
  declare function insert(into: Sorted, item: Int): Sorted;
  declare function toKey(n: Int): Key | undefined;
  declare const odd: Arbitrary<number>;
  declare function row(length: 2 | 3): Arbitrary<boolean[]>;`;

const TYPES = {
  money: "Money",
  monies: "Money[]",
  price: "() => Money",
  sorted: "Sorted",
  mixed: "{ a?: Money; b: Set<Key> | Sorted; c: Record<Key, Money> }",
  keys: 'import("pun-lang/test").Sized<Set<Key>, 3>',
  short: 'import("pun-lang/test").Sized<Key, 3>',
  matched: 'import("pun-lang/test").Matching<"k[12]+"> & Key',
  table: 'import("pun-lang/test").Sized<Record<Key, boolean>, 2, 3>',
  // biome-ignore lint/suspicious/noTemplateCurlyInString: This is the source of a type.
  paths: "Record<`/${Key}`, `${Key}=${bigint};`>",
  backwards: 'import("pun-lang/test").Sized<Key, 3, 1>',
  vague: 'import("pun-lang/test").Sized<Key, number>',
  odd: "number",
  row: "boolean[]",
  standard: "[URL, URLSearchParams, RegExp, TypeError, AggregateError]",
};
const schemas = {};

beforeAll(async () => {
  const lines = Object.values(TYPES).map(
    (type) => `property("", (x: ${type}) => true, { using: { ${Object.keys(using)} } });`,
  );
  const reader = new TypeReader();
  const file = `${project({ "tsconfig.json": '{ "compilerOptions": { "lib": ["es2022", "webworker"] } }' })}/a.test.ts`;
  const found = await reader
    .properties(file, [IMPORT, DECLARATIONS, ...lines].join("\n"))
    .finally(() => reader.close());
  for (const [at, name] of Object.keys(TYPES).entries()) schemas[name] = found.calls[at].result;
}, 60_000);

/** Gives the inputs that were accepted, each with its value. */
function sample(name, count = 300, budget = 12) {
  const inputs = new Inputs(schemas[name], { using });
  const problem = new Problem(inputs.shapes, { strings: [], numbers: [] });
  problem.extras.draws = inputs.draws;
  const drawer = new Drawer(problem, new Random(name));
  const accepted = [];
  for (let at = 0; at < count; at++) {
    drawer.begin(50);
    const input = [drawer.value(inputs.shapes[0], budget)];
    try {
      accepted.push({ input, value: inputs.argumentsOf(input)[0] });
    } catch (thrown) {
      if (!(thrown instanceof Unmade)) throw thrown;
    }
  }
  expect(accepted.length).toBeGreaterThan(count / 10);
  return { inputs, accepted };
}

const evaluate = (source) => new Function(...Object.keys(using), `return ${source}`)(...Object.values(using));

test.each(["monies", "sorted", "mixed", "short", "table", "paths", "odd", "row", "standard"])(
  "%s comes back from its source and its recipe",
  (name) => {
    const { inputs, accepted } = sample(name);
    const text = (value) => printValue(value, JSON.stringify);
    for (const { input, value } of accepted) {
      expect(text(evaluate(inputs.sourcesOf(input, new Map())[0]))).toBe(text(value));
      const loaded = inputs.inputOf(JSON.parse(JSON.stringify(inputs.recipesOf(input))));
      expect(text(inputs.argumentsOf(loaded)[0])).toBe(text(value));
      expect(inputs.brandsIn(input)).toEqual([]);
    }
  },
);

test("a source and a recipe run no maker, and a refusal names its member", () => {
  const inputs = new Inputs(schemas.money, { using });
  const input = inputs.inputOf([{ made: ["Money", [-1]] }]);
  const before = calls;
  expect(inputs.sourcesOf(input, new Map())).toEqual(["new Money(-1)"]);
  expect(inputs.recipesOf(input)).toEqual([{ made: ["Money", [-1]] }]);
  expect(calls).toBe(before);
  expect(() => inputs.argumentsOf(input)).toThrow(
    expect.objectContaining({ member: "Money", reason: "threw RangeError: Not an amount" }),
  );
});

test("a recipe for another member, or for other arguments, does not fit", () => {
  const inputs = new Inputs(schemas.money, { using });
  for (const recipe of [
    { made: ["toKey", [1]] },
    { made: ["Money", ["1"]] },
    { made: ["Money"] },
    { object: [] },
  ])
    expect(inputs.inputOf([recipe])).toBeUndefined();
});

test("lists of many made values are accepted, and their values vary", () => {
  const long = sample("monies", 600, 40).accepted.filter(({ value }) => value.length >= 10);
  expect(long.length).toBeGreaterThan(100);
  expect(new Set(long.flatMap(({ value }) => value.map(({ cents }) => cents))).size).toBeGreaterThan(20);
});

test("a set keeps its size, though a maker gives one value for two arguments", () => {
  expect(new Set(sample("keys").accepted.map(({ value }) => value.size))).toEqual(new Set([3]));
});

test.each([
  ["short", (key) => /^k\d\d$/.test(key)],
  ["matched", (key) => /^k[12]+$/.test(key)],
  ["table", (table) => /^k\d+(,k\d+){1,2}$/.test(Object.keys(table).join())],
  ["paths", (paths) => Object.entries(paths).every((entry) => /^\/k\d+,k\d+=-?\d+;$/.test(entry.join()))],
])("the brands in %s come from their maker, and keep their limits", (name, holds) => {
  expect(
    sample(name)
      .accepted.map(({ value }) => value)
      .filter((value) => !holds(value)),
  ).toEqual([]);
});

test("a bad size around a made type is refused", () => {
  expect(() => sample("backwards")).toThrow("x has no value, since nothing is from 3 to 1");
  expect(schemas.vague.problem).toContain("has number as an argument of Sized");
});

test("a drawn function never throws a maker's refusal at its caller", () => {
  for (const { value } of sample("price").accepted) expect(value()).toBeInstanceOf(Money);
});

test("an arbitrary keeps to its filter and to its function's argument", () => {
  expect(sample("odd").accepted.every(({ value }) => value % 2 === 1)).toBe(true);
  expect(new Set(sample("row").accepted.map(({ value }) => value.length))).toEqual(new Set([2, 3]));
});

test("choices that a filter refuses make no value, so none is larger than its choices", () => {
  const inputs = new Inputs(schemas.odd, { using });
  const made = (choices) => inputs.argumentsOf(inputs.inputOf([{ made: ["odd", choices] }]));
  expect(made([4, 7])).toEqual([7]);
  expect(() => made([4])).toThrow(expect.objectContaining({ member: "odd" }));
});

test("a member that is missing when the test runs is named", () => {
  expect(() => new Inputs(schemas.money, { using: {} })).toThrow(/`Money` of `using`/);
});
