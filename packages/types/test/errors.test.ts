import { readdirSync, readFileSync } from "node:fs";
import { placeOf, renderDiagnostic } from "@pun-lang/syntax";
import fc from "fast-check";
import { expect, test } from "vitest";
import { MISTAKES } from "./mistakes.js";
import { checked, rendered } from "./support.js";

test.each(Object.keys(MISTAKES))("each mistake with %s gets one error", async (group) => {
  const entries = Object.entries(MISTAKES[group]).map(([name, text]) => {
    const { program, diagnostics } = checked(text);
    expect({ name, program, errors: diagnostics.length }).toEqual({ name, errors: 1 });
    return `===== ${name}\n${text}\n-----\n${rendered(diagnostics)}\n`;
  });
  await expect(entries.join("\n")).toMatchFileSnapshot(`snapshots/${group}.txt`);
});

test.each(["string", "str", "char", "text", "number", "float", "double"])(
  "the type variable `%s` gets a warning that names a type",
  (name) => {
    for (const text of [
      `property p (x : list ${name}) . x == x .`,
      `f : ${name} -> ${name} . f x = x .`,
      `data Box ${name} = { item : ${name} } .`,
    ]) {
      expect(checked(text).diagnostics, text).toMatchObject([
        { severity: "warning", hint: expect.stringMatching(/`(String|Char|Float)`/) },
      ]);
    }
  },
);

test("one run reports every independent error, in the order of the source", () => {
  const lines = [
    "a = 1 + true .",
    "b = (1 .",
    "c = lenght [] .",
    "-- a comment",
    "d x = if 1",
    "  then not 2",
    "  else Just 3 .",
    "e : Tree .",
    "data T = T [t] .",
    "property p . abs == abs .",
    "e = (1 + false,",
    "  2 + false) .",
  ];
  const { diagnostics } = checked(lines.join("\n"));
  expect(diagnostics.map(({ labels }) => placeOf(labels[0].span).line)).toEqual(
    lines.map((_, index) => index + 1),
  );
});

const SHOP = String.raw`data Line = { sku : String, price : Float, count : integer } .
data Stock a = { item : a, count : integer } .
data Command = Add [Line] | Rename { from : String, to : String } | Clear .
type Cart = list Line .
total (cart : Cart) = foldl (+) 0.0 (map (\{ price, count } -> price * to-float count) cart) .
apply cart command = case command of
  ; Add [line] if line.count > 0 -> line :: cart
  ; Rename { from: "", to: 'a' :: _ } -> []
  ; Rename { from, to } -> map (\l -> if l.sku < from then { ...l, sku: to } else l) cart
  ; _ -> [{ item: { sku: "a\n", price: -1.5e3, count: 1 }, count: 2 }.item] .`;

test("any mutation of an example gives a program or errors, and they render", () => {
  const folder = new URL("../../../examples/", import.meta.url);
  const texts = readdirSync(folder)
    .filter((name) => name.endsWith(".pun"))
    .map((name) => readFileSync(new URL(name, folder), "utf8").replace(/\/\/.*/g, ""));
  const examples = [...texts, ...texts.map(() => SHOP)].map((text) =>
    text.match(/[\w'-]+\s*|[=<>:+&|-]+\s*|\S\s*/g),
  );
  const symbols = `. , ; : :: = == -> ==> ( ) [ ] \\ | - ~ " ' _ 0 // -- /* λ \n \r \0 \uD800 \u0301 node leaf
    if then else case of let in rec data property import unit Just Nothing a list
    { } ... .count type 0.5 1.0e999 "a" 'a' "\\u{" (+) String Float Line`;
  const inserted = fc.constantFrom(...symbols.split(" ").map((symbol) => `${symbol} `), "");
  const place = fc.noBias(fc.nat());
  const edit = fc.record({ at: place, removed: fc.nat(2), added: fc.oneof(inserted, place) });
  const outcomes = new Set();
  fc.assert(
    fc.property(
      fc.constantFrom(...examples),
      fc.array(edit, { minLength: 1, maxLength: 6 }),
      (original, edits) => {
        const words = [...original];
        for (const { at, removed, added } of edits) {
          words.splice(
            at % words.length,
            removed,
            typeof added === "number" ? words[added % words.length] : added,
          );
        }
        const { program, diagnostics } = checked(words.join(""));
        expect(program === undefined).toBe(diagnostics.some(({ severity }) => severity === "error"));
        for (const diagnostic of diagnostics) {
          expect(renderDiagnostic(diagnostic)).toMatch(/^test\.pun:\d+:\d+: (error|warning): /);
          expect(`${diagnostic.title} ${diagnostic.hint ?? ""}`).not.toMatch(
            /undefined|\[object|fields\[|end of case/,
          );
        }
        outcomes.add(program === undefined);
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
  expect(outcomes.size).toBe(2);
});
