import { parseTerm, printTerm } from "@pun-lang/syntax";
import { printCharacter, printString } from "@pun-lang/syntax/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { difference, wrap } from "../src/report/layout.js";
import { shortened, widthOf } from "../src/report/text.js";

const character = fc.constantFrom(..."a ,\"'\\\n\x1B😀漢é\u0301");
const text = fc.string({ unit: character, maxLength: 60, size: "max" });

test("wrapped source reads back as the same term", () => {
  const item = fc.oneof(
    text.map(printString),
    character.map(printCharacter),
    fc.constantFrom("A'", "B'' [1, 2]"),
  );
  fc.assert(
    fc.property(fc.array(item), fc.integer({ min: 20, max: 60 }), (items, width) => {
      const source = `[${items.join(", ")}]`;
      const term = parseTerm({ name: "", text: wrap("  ", source, width).join("\n") });
      expect(term.ok && printTerm(term.value)).toBe(source);
    }),
    { seed: 1 },
  );
  expect(wrap("", `[A', "b c d e f", 'g']`, 8)).toEqual(["[A',", '"b c d e f",', "'g']"]);
});

test("a cut fits, and leaves no half of a character or an escape", () => {
  fc.assert(
    fc.property(text, text, fc.integer({ min: 20, max: 40 }), (a, b, width) => {
      const { left, right } = difference(printString(a + b), printString(`${a}z${b}`), width);
      for (const cut of [left, right, shortened(printString(a), width)]) {
        expect(widthOf(cut)).toBeLessThanOrEqual(width);
        const inner = cut.replace(/^["…]|["…]$/g, "");
        expect(cut).not.toMatch(/\p{Cs}/u);
        expect(parseTerm({ name: "", text: `"${inner.replace(/^"/, "")}"` }).ok, cut).toBe(true);
      }
    }),
    { seed: 1 },
  );
});

test.each([
  ["[10, 234, 5]", "[10, 239, 5]", 5, 3],
  ['"one-two-three"', '"one-two-thrEe"', 12, 1],
  ['"a b"', '"a  b"', 3, 1],
  ['"ab"', '"abc"', 3, 1],
  ['"漢字😀x"', '"漢字😀字"', 7, 2],
  ['"q\u0301x"', '"q\u0301y"', 2, 1],
  [String.raw`"a\x1B"`, String.raw`"a\x1C"`, 2, 4],
  ['("a", 0.25)', '("a", 0.5)', 6, 4],
])("%s and %s are marked from column %i, for %i", (left, right, start, length) => {
  expect(difference(left, right, 40)).toEqual({ left, right, start, length });
});

test("a long string is cut around its difference", () => {
  const around = (middle) => `"${"😀".repeat(500)}${middle}${"b".repeat(500)}"`;
  const cut = (middle) => `…😀😀😀😀${middle}bbbbbbbbb…`;
  expect(difference(around("x"), around("y"), 20)).toEqual({
    left: cut("x"),
    right: cut("y"),
    start: 9,
    length: 1,
  });
});
