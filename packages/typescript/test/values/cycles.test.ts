import { itemsOf, listOf } from "@pun-lang/interpreter/internal";
import { expect, test } from "vitest";
import { Inputs, recipeOfExample } from "../../src/values/index.js";

const TYPES = [
  { kind: "string" },
  { kind: "array", element: 0 },
  { kind: "array", element: 1 },
  { kind: "object", fields: [], indexes: [{ key: 0, value: 0 }] },
];

const inputsOf = (type) => new Inputs({ types: TYPES, parameters: [{ name: "x", type }] });
const elementsOf = (inputs, value) => itemsOf(inputs.inputOf([recipeOfExample(value)])[0]);
const repeated = (elements, length) => Array.from({ length }, (_, at) => elements[at % elements.length]);

test.each([
  [0, "a😀c"],
  [1, ["a", "", "bc"]],
  [2, [["a"], [], ["b", "c"]]],
])("a list that goes round has the value and the cells of one that is spelt out: %i", (type, value) => {
  const inputs = inputsOf(type);
  const elements = elementsOf(inputs, value);
  for (const length of [2, 3, 4, 9, 11]) {
    const [cycle, cells] = [inputs.shapes[0].cycled(elements, length), repeated(elements, length)];
    expect(inputs.argumentsOf([cycle])).toEqual(inputs.argumentsOf([listOf(cells)]));
    expect(itemsOf(cycle)).toEqual(cells);
  }
});

test("each object in it is fresh", () => {
  const inputs = inputsOf(2);
  const [lists] = inputs.argumentsOf([inputs.shapes[0].cycled(elementsOf(inputs, [[], ["a"]]), 7)]);
  expect(new Set(lists).size).toBe(7);
});

test("a record keeps the order of its keys, and the last value of each", () => {
  const inputs = inputsOf(3);
  const recordOf = (value) => inputs.inputOf([recipeOfExample(value)])[0];
  const pairs = [{ a: "1" }, { b: "2" }, { a: "3" }].flatMap((one) => itemsOf(recordOf(one).f0));
  const made = (f0) => Object.entries(inputs.argumentsOf([{ ...recordOf({}), f0 }])[0]);
  for (const length of [9, 10, 11])
    expect(made(inputs.shapes[0].variants[0].fields[0].cycled(pairs, length))).toEqual(
      made(listOf(repeated(pairs, length))),
    );
});
