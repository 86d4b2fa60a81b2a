// Values that their types allow, but that a hand-written test seldom has.
import { Explorer, Problem, shrinking } from "@pun-lang/gen/internal";
import { Trace } from "@pun-lang/interpreter/internal";
import { expect, test } from "vitest";
import { pureFunction } from "../../src/values/callbacks.js";
import { Inputs, printValue, recipeOfExample } from "../../src/values/index.js";

const inputsOf = (...types) => new Inputs({ types, parameters: [{ name: "x", type: 0 }] });
const evaluate = (source) => new Function(`return (${source})`)();

const BYTES = inputsOf({ kind: "binary", name: "Uint8Array" });
const SIZES = inputsOf({ kind: "template", texts: ["", "px"], holes: [1] }, { kind: "number" });

/** Gives the source of the simplest value that `fails`, on each of five seeds. */
const simplest = (inputs, fails) =>
  ["1", "2", "3", "4", "5"].map((seed) => {
    const problem = new Problem(inputs.shapes, { strings: [], numbers: [] }, new Trace(0, 0));
    problem.extras.draws = inputs.draws;
    const explorer = new Explorer(problem, { seed });
    const isFailure = (input) => fails(inputs.argumentsOf(input)[0]);
    for (let count = 0; count < 3000; count++) {
      const attempt = explorer.attempting();
      const { value, done } = attempt.next();
      if (done) continue;
      if (isFailure(value)) {
        const steps = shrinking(problem, value);
        let step = steps.next();
        while (!step.done) step = steps.next(isFailure(step.value));
        return printValue(inputs.argumentsOf(step.value.input)[0]);
      }
      attempt.next("accepted");
    }
    return "nothing";
  });

const always = (source) => new Array(5).fill(source);

test("a typed array may be a view, and shrinks to a plain one where that does not matter", () => {
  const ignoresOffset = (bytes) => bytes.length > 0 && new DataView(bytes.buffer).getUint8(0) !== bytes[0];
  expect(simplest(BYTES, ignoresOffset)).toEqual(always("new Uint8Array([1, 0]).subarray(1)"));
  const ignoresEnd = (bytes) => bytes.buffer.byteLength - bytes.byteOffset > bytes.length;
  expect(simplest(BYTES, ignoresEnd)).toEqual(always("new Uint8Array([1]).subarray(0, 0)"));
  expect(simplest(BYTES, (bytes) => bytes.length > 2)).toEqual(always("new Uint8Array([0, 0, 0])"));
});

test("the recipe of a typed array that is no view has only its elements", () => {
  const recipes = [{ Uint8Array: [4, 5] }];
  expect(BYTES.recipesOf(BYTES.inputOf(recipes))).toEqual(recipes);
});

test("an example that is a view keeps its offset, or else is left as it is", () => {
  const inputOf = (example) => BYTES.inputOf([recipeOfExample(example)]);
  expect(BYTES.argumentsOf(inputOf(new Uint8Array([1, 7]).subarray(1)))[0].byteOffset).toBe(1);
  expect(inputOf(new Uint8Array([9, 9, 7]).subarray(2))).toBeUndefined();
  expect(inputOf(new Uint8Array(500).subarray(498))).toBeUndefined();
});

test.each([
  [/\.\d*0px/, '"0.0px"'],
  [/^0\d/, '"00px"'],
  [/^\+/, '"+0px"'],
  [/^0x/, '"0x0px"'],
  [/^0b/, '"0b0px"'],
  [/\de\d/, '"0e0px"'],
  [/\.px/, '"0.px"'],
  [/^ \d/, '" 0px"'],
  [/^\./, '".1px"'],
  [/7/, '"7px"'],
])("a number in a template is spelt like %s", (pattern, source) => {
  expect(simplest(SIZES, (size) => pattern.test(size))).toEqual(always(source));
});

test.each([
  [new Error("a"), new Error("b")],
  [new Error("a", { cause: 1 }), new Error("a", { cause: 2 })],
  [new AggregateError([1], "a"), new AggregateError([2], "a")],
  [new DOMException("a", "AbortError"), new DOMException("a", "TimeoutError")],
  [new URL("https://example.com/a"), new URL("https://example.com/b")],
  [new URLSearchParams("a=1"), new URLSearchParams("a=2")],
  [new Headers({ a: "1" }), new Headers({ a: "2" })],
  [new Response(null, { status: 200 }), new Response(null, { status: 503 })],
  [/a/g, /a/],
  [new Uint8Array([1]).buffer, new Uint8Array([2]).buffer],
  [Symbol("a"), Symbol("b")],
])("a drawn function tells %s from %s, also once it is printed", (...both) => {
  const drawn = pureFunction({ parameters: ["x"], results: [() => 1, () => 2], table: new Map() });
  expect([...both, ...both].map((one) => drawn(one))).toEqual([1, 2, 1, 2]);
  expect(both.map((one) => evaluate(printValue(drawn))(one))).toEqual([1, 2]);
});
