import { expect, test } from "vitest";
import { resultOf } from "./support.js";

const partsOf = (source) =>
  resultOf(source).falseParts.map(({ text, values }) => [
    text,
    ...values.map(({ label, value }) => `${label}: ${value}`),
  ]);

test.each([
  ["a conjunct", "property p n . n >= n && n + 1 < 3 && true .", [["n + 1 < 3", "left: 3", "right: 3"]]],
  ["a whole disjunction", "property p n . n > 0 || n < 0 .", [["n > 0 || n < 0"]]],
  ["the conclusion", "property p n . n > 4 ==> false .", [["false"]]],
  [
    "the branch taken",
    "property p n . if n > 2 then n == 0 else n == n .",
    [["n == 0", "left: 3", "right: 0"]],
  ],
  [
    "an arm, with its variables",
    "property p xs . case xs of ; [] -> true ; x :: _ -> x + 1 > 1 .",
    [["x + 1 > 1", "left: 1", "right: 1"]],
  ],
  [
    "what a variable was bound to",
    "property p n . let ok = n < 2 in ok .",
    [["n < 2", "left: 2", "right: 2"]],
  ],
  [
    "an argument of a strict `and`",
    "both a b = if a then b else false . property p n . both (n == n) (n < 1) .",
    [["(n < 1)", "left: 1", "right: 1"]],
  ],
  [
    "a call, and the comparison inside it",
    "same a b = sum a == sum b . property p xs . same xs (drop 1 xs) .",
    [
      ["same xs (drop 1 xs)", "xs: [1]", "(drop 1 xs): []"],
      ["sum a == sum b", "left: 1", "right: 0"],
    ],
  ],
])("points at %s", (_, source, expected) => {
  expect(partsOf(source)).toEqual(expected);
});

test("an error has its place and the calls that led there, the middle ones left out", () => {
  const { halt } = resultOf(
    "down n = if n == 0 then 1 / n else 1 + down (n - 1) .\nproperty p . down 20 > 0 .",
  );
  expect(halt).toMatchObject({ message: "Division by zero", at: { line: 1, column: 25, text: "1 / n" } });
  expect(halt.calls.map(({ call, omitted }) => (omitted ? `${call} +${omitted}` : call))).toEqual([
    "down 20",
    "down 19",
    "down 18 +14",
    "down 3",
    "down 2",
    "down 1",
    "down 0",
  ]);
});

test("a loop shows its first and last round, and counts those between", () => {
  const { halt } = resultOf("down n = if n == 0 then 1 / n else down (n - 1) . property p . down 20 > 0 .");
  expect(halt.calls).toMatchObject([
    { call: "down 20", omitted: 19 },
    { call: "down 0", omitted: 0 },
  ]);
});

test("an error inside the prelude is placed at the program's call", () => {
  const { halt } = resultOf("property p . elem id [id] .");
  expect(halt).toMatchObject({
    message: "Functions cannot be compared",
    at: { file: "test.pun", text: "elem id [id]" },
  });
});

test("says which arguments do not matter", () => {
  const { arguments: args } = resultOf("property p a (b : list boolean) . a < 3 .");
  expect(args.map(({ name, matters }) => [name, matters])).toEqual([
    ["a", true],
    ["b", false],
  ]);
});

test("a value that branches comes with a tree, and a list does not", () => {
  const { arguments: args } = resultOf(
    "data T = E | N [T, integer, T] . property p t (xs : list integer) . t == E .",
  );
  const bare = { label: "E", children: [] };
  expect(args.map(({ tree }) => tree)).toEqual([{ label: "N 0", children: [bare, bare] }, undefined]);
});

test.each([
  ["a value that the report shows", "b a . b > 20 ==> a == 2 * b", [true, true]],
  ["a list that the report shows", "b xs . b > 20 ==> xs == [b * b, 7777]", [true, true]],
  ["a solution of an equation", "b a . b > 20 ==> 3 * a + 1 == 300 * b + 40", [true, true]],
  [
    "a shown value that no solver finds",
    "b a . b > 20 ==> a * a * a == a * a * (b * b) && a != 0 && a > b * b - 1",
    [true, true],
  ],
  ["a list that has to be built", "xs . length xs == 30 && sum xs == 12345", [true]],
  ["a value that the precondition rejects", "a . a != 987654 ==> false", [true]],
  ["a value that avoids an error", "b a . b > 20 ==> 1 / (if a == 77 * b then 1 else 0) == 1", [true, true]],
  ["none, where there is none", "b (a : integer) xs . b > 20 ==> a + length xs < a", [true, false, false]],
])("an argument matters if it can be replaced by %s", (_, property, matter) => {
  expect(resultOf(`property p ${property} .`).arguments.map(({ matters }) => matters)).toEqual(matter);
});
