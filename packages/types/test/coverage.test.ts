import fc from "fast-check";
import { expect, test } from "vitest";
import { checked, textAt } from "./support.js";

function warnings(patterns) {
  const arms = patterns.map((pattern) => `\n; ${pattern} -> 0`).join("");
  const { program, diagnostics } = checked(
    `data T = A | B [T, bool] . data R = { on : bool, s : String } . data C = Set { key : Char } | Clear . f x = case x of ${arms} .`,
  );
  expect(program).toBeDefined();
  const labels = (word) =>
    diagnostics.filter(({ title }) => title.includes(word)).map(({ labels }) => labels[0]);
  return {
    missing: labels("cover")[0]?.message.match(/`(.*)`/)[1],
    unreachable: labels("unreachable").map(({ span }) => textAt(span)),
  };
}

test.each([
  [["true"], "false", []],
  [["0", "1", "-1"], "2", []],
  [["[]", "[_]"], "_ :: _ :: _", []],
  [["[]", "[] :: _"], "(_ :: _) :: _", []],
  [["leaf", "[node leaf _ _ _]"], "[node [node _ _ _ _] _ _ _]", []],
  [["A", "B [_, true]"], "B [_, false]", []],
  [["(true, _)", "(_, true)"], "(false, false)", []],
  [["()"], undefined, []],
  [["true if 1 > 0", "false"], "true", []],
  [["y if y", "true", "false"], undefined, []],
  [["_", "y if y"], undefined, ["y"]],
  [["'a'", "'b'"], "'c'", []],
  [['""', '"a"', "['a']"], "'b' :: _", ["['a']"]],
  [["0.0", "1.5"], "_", []],
  [["1.5", "0.0", "1.5", "-0.0", "_"], undefined, ["1.5", "-0.0"]],
  [["(1.5, true)", "(1.5, false)", "(1.5, _)"], "(_, _)", ["(1.5, _)"]],
  [["{ on: true }", '{ s: "" }'], "{ on: false, s: _ :: _ }", []],
  [["{ on: true }", "{ on: false, s }", "{ on }"], undefined, ["{ on }"]],
  [["Clear"], "Set {}", []],
  [["Clear", "Set { key: 'a' }"], "Set { key: 'b' }", []],
  [["y", "A"], undefined, ["A"]],
  [["1", "1", "_"], undefined, ["1"]],
  [["[]", "_ :: _", "[_]", "_"], undefined, ["[_]", "_"]],
])("%j misses %s and never reaches %j", (patterns, missing, unreachable) => {
  expect(warnings(patterns)).toEqual({ missing, unreachable });
});

test("the warnings agree with trying every value", () => {
  const rows = fc.array(fc.constantFrom("_", "true", "false"), { minLength: 3, maxLength: 3 });
  const values = Array.from({ length: 8 }, (_, bits) => [1, 2, 4].map((bit) => String((bits & bit) > 0)));
  const matches = (row, value) => row.every((part, index) => part === "_" || part === value[index]);
  const written = (row) => `(${row.join(", ")})`;
  fc.assert(
    fc.property(fc.array(rows, { minLength: 1, maxLength: 7 }), (arms) => {
      const chosen = values.map((value) => arms.findIndex((row) => matches(row, value)));
      const { missing, unreachable } = warnings(arms.map(written));
      expect(unreachable).toEqual(arms.filter((_, index) => !chosen.includes(index)).map(written));
      expect(missing !== undefined).toBe(chosen.includes(-1));
      const example = missing?.slice(1, -1).split(", ");
      expect(
        values.filter((value, index) => example && matches(example, value) && chosen[index] >= 0),
      ).toEqual([]);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each(["f xs = let [x] = xs in x .", "f [x] = x .", "f = \\(0.5) -> 1 ."])(
  "the pattern in %s is warned of",
  (text) => {
    expect(checked(text).diagnostics).toMatchObject([
      { severity: "warning", title: "This pattern does not cover every value" },
    ]);
  },
);

test("a case that is too hard to analyse gets no warnings", () => {
  const row = (arm) => Array.from({ length: 60 }, (_, column) => (column % 30 === arm ? "true" : "_"));
  expect(warnings(Array.from({ length: 30 }, (_, arm) => `(${row(arm)})`))).toEqual({ unreachable: [] });
});
