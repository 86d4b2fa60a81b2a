import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { format, printTerm } from "../src/index.js";
import { run } from "../src/parse/earley.js";
import { END, TERM } from "../src/parse/grammar.js";
import { endCases } from "../src/parse/layout.js";
import { lex } from "../src/parse/lexer.js";
import { EXAMPLES, moduleOf, source, termOf } from "./support.js";
import { terms, withSpans } from "./trees.js";

describe("a printed term parses back", () => {
  test("from one line", () => {
    fc.assert(
      fc.property(terms, (term) => {
        const text = printTerm(withSpans(term));
        expect(text).not.toContain("\n");
        expect(termOf(text), text).toEqual(term);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  test("at any width", () => {
    fc.assert(
      fc.property(terms, fc.integer({ min: 1, max: 120 }), (term, width) => {
        const text = printTerm(withSpans(term), width);
        expect(termOf(text), text).toEqual(term);
      }),
      { seed: 2, numRuns: 1000 },
    );
  });
});

test("no text has two parses, whichever parentheses are left out", () => {
  const countParses = (tokens) => {
    const result = run(TERM, [...endCases(tokens), { type: END, span: tokens[0].span }]);
    return "readings" in result ? result.readings.length : 0;
  };
  fc.assert(
    fc.property(terms, fc.infiniteStream(fc.boolean()), (term, coins) => {
      const text = printTerm(withSpans(term));
      expect(countParses(lex(source(text)).tokens), text).toBe(1);
      const kept = [];
      const bare = text.replace(/\(\)|[()]/g, (bracket) => {
        if (bracket === "(") kept.push(coins.next().value);
        return bracket === "()" || (bracket === "(" ? kept.at(-1) : kept.pop()) ? bracket : " ";
      });
      expect(countParses(lex(source(bare)).tokens), bare).toBeLessThan(2);
    }),
    { seed: 3, numRuns: 500 },
  );
});

describe("the formatter", () => {
  function formatted(text) {
    const { value } = format(source(text));
    expect(moduleOf(value), value).toEqual(moduleOf(text));
    expect(format(source(value)).value, text).toBe(value);
    return value;
  }

  /** Each comment ends its line, and the next token keeps its column, on which nested cases depend. */
  function withComments(text, places) {
    const selects = (token) => token?.type === "field.";
    const tokens = lex(source(text)).tokens.filter(
      (token, at, all) => !selects(token) && !selects(all[at - 1]),
    );
    const chosen = new Map(places.map(([place, style]) => [place % tokens.length, style]));
    return [...chosen]
      .sort(([a], [b]) => b - a)
      .reduce((result, [index, style]) => {
        const { span, column } = tokens[index];
        return `${result.slice(0, span.start)}${style.replaceAll("#", index)}${" ".repeat(column)}${result.slice(span.start)}`;
      }, text);
  }

  const styles = fc.constantFrom(" // #\n", "\n// #\n", " // #\n// # again\n", "\n\n  // #  \n\n");
  const places = fc.array(fc.tuple(fc.noBias(fc.nat()), styles), {
    minLength: 1,
    maxLength: 30,
    size: "max",
  });

  test("keeps the tree and the comments of the examples, and is idempotent", () => {
    fc.assert(
      fc.property(
        fc.constantFrom(...EXAMPLES),
        places,
        ({ text }, at) => void formatted(withComments(text, at)),
      ),
      { seed: 4, numRuns: 60 },
    );
  });

  test("does so for every form of term", () => {
    fc.assert(
      fc.property(terms, places, (term, at) => {
        const text = `f : (a -> b) -> list a .\nf x =\n${printTerm(withSpans(term), 60)} .\ndata D a = A | B [a] .`;
        formatted(withComments(text, at.slice(0, 6)));
      }),
      { seed: 5, numRuns: 500 },
    );
  });

  test("has one layout", () => {
    const text = `import"./a.pun".// why\n\n\n\ndata T a=A|B[a,T a].f:(int->int)->T  int.
      f g=case g ~1 of;0->A;n->if n<0 then A else if n>9 then A else B[n,(A)].property p(x:int)y.x≤y==>(true).`;
    expect(formatted(text)).toBe(`import "./a.pun" . // why

data T a = A | B [a, T a] .
f : (int -> int) -> T int .
f g =
  case g (-1) of
  ; 0 -> A
  ; n ->
    if n < 0 then A
    else if n > 9 then A
    else B [n, A] .
property p (x : int) y . x <= y ==> true .
`);
  });

  test.each([
    ["", ""],
    ["// only", "// only\n"],
    ["a=1.\r\n// b\r\n", "a = 1 .\r\n// b\r\n"],
  ])("turns %j into %j", (text, expected) => expect(formatted(text)).toBe(expected));

  test("refuses a text that does not parse", () => {
    expect(format(source("a = ."))).toMatchObject({ ok: false, diagnostics: { length: 1 } });
  });
});

test.each([
  [
    'import"a"{f:(int->int),"b c"as b:list  int,default as as:T}.',
    'import "a" { f : int -> int, "b c" as b : list int, default as as : T } .\n',
  ],
  [
    'import "a" { // why\n f : int, // so\n g : int } .',
    'import "a" { // why\n  f : int, // so\n  g : int\n} .\n',
  ],
  [
    `import "a" { ${"f".repeat(50)} : int, ${"g".repeat(50)} : int } .`,
    `import "a" {\n  ${"f".repeat(50)} : int,\n  ${"g".repeat(50)} : int\n} .\n`,
  ],
])("an import of JavaScript is formatted: %s", (text, value) => {
  expect([text, value].map((one) => format(source(one)))).toMatchObject([{ value }, { value }]);
});
