import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { childrenOf, parse, parseTerm, parseType, placeOf, printTerm, replaceAt } from "../src/index.js";
import { EXAMPLES, moduleOf, shape, source, termOf } from "./support.js";

const same = (text, explicit) => expect(termOf(text)).toEqual(termOf(explicit));

describe("precedence", () => {
  test.each([
    [
      "a ==> b || c && d == e < f :: g + h * i j",
      "a ==> (b || (c && (d == (e < (f :: (g + (h * (i j))))))))",
    ],
    [
      "a b * c + d ++ e > f != g && h || i ==> j",
      "((((((((a b) * c) + d) ++ e) > f) != g) && h) || i) ==> j",
    ],
    ["-7 / 2", "(-7) / 2"],
    ["-f x * y", "(-(f x)) * y"],
    ["f -1", "(f) - (1)"],
    ["f ~1", "f (-1)"],
    ["a - -b", "a - (-b)"],
    ["a--b", "a - (-b)"],
    ["a + if b then c else d + e", "a + (if b then c else (d + e))"],
    ["a ==> let x = b in c ==> d", "a ==> (let x = b in (c ==> d))"],
    ["a && \\x . b || c", "a && (\\x -> (b || c))"],
    ["rec f . a + b", "rec f . (a + b)"],
    ["a ==> case b of ; c -> d && e", "a ==> (case b of ; c -> (d && e))"],
    ["f A [x] y", "f (A [x]) y"],
    ["case x of ; a :: b :: c -> 1", "case x of ; a :: (b :: c) -> 1"],
  ])("%s is %s", same);

  test("operators of one level form one chain", () => {
    expect(termOf("a - b + c")).toMatchObject({ operators: ["-", "+"], operands: { length: 3 } });
  });

  test("arrows group to the right, and more loosely than a type's arguments", () => {
    const type = (text) => shape(parseType(source(text)).value);
    expect(type("list a -> bst k v -> (a, 0)")).toEqual(type("(list a) -> ((bst k v) -> (a, 0))"));
    expect(type("()")).toEqual(type("unit"));
  });
});

describe("a case inside an arm", () => {
  test.each([
    [
      "takes the arms that follow it",
      "case a of ; A -> case b of ; B -> 1 ; C -> 2 ; D -> 3",
      "case a of ; A -> (case b of ; B -> 1 ; C -> 2 ; D -> 3)",
    ],
    [
      "gives up an arm in the outer column",
      "case a of\n; A -> case b of\n  ; B -> 1\n  ; C -> 2\n; D -> 3",
      "case a of ; A -> (case b of ; B -> 1 ; C -> 2) ; D -> 3",
    ],
    [
      "gives up an arm left of the outer column",
      "case a of ; A -> case b of ; B -> 1\n; D -> 3",
      "case a of ; A -> (case b of ; B -> 1) ; D -> 3",
    ],
    [
      "keeps an arm between the two columns",
      "case a of\n; A -> case b of ; B -> 1\n  ; C -> 2",
      "case a of ; A -> (case b of ; B -> 1 ; C -> 2)",
    ],
    [
      "keeps its arms if both cases use one column",
      "case a of\n; A -> case b of\n; B -> 1\n; C -> 2\n; D -> 3",
      "case a of ; A -> (case b of ; B -> 1 ; C -> 2 ; D -> 3)",
    ],
    [
      "ends after two arms if it starts with leaf, in mid-line",
      "case a of ; leaf -> case b of ; leaf -> 1 ; x -> 2 ; y -> 3",
      "case a of ; leaf -> (case b of ; leaf -> 1 ; x -> 2) ; y -> 3",
    ],
    [
      "ends after two arms if it starts with leaf, in one column",
      "case a of\n; leaf -> case b of\n; leaf -> 1\n; x -> 2\n; y -> 3",
      "case a of ; leaf -> (case b of ; leaf -> 1 ; x -> 2) ; y -> 3",
    ],
    [
      "keeps a third arm after leaf if indentation says so",
      "case a of\n; A -> case b of\n  ; leaf -> 1\n  ; x -> 2\n  ; y -> 3",
      "case a of ; A -> (case b of ; leaf -> 1 ; x -> 2 ; y -> 3)",
    ],
    [
      "ends with the others that an arm leaves",
      "case a of\n; A -> case b of\n  ; B -> case c of\n    ; C -> 1\n; D -> 2",
      "case a of ; A -> (case b of ; B -> (case c of ; C -> 1)) ; D -> 2",
    ],
    [
      "ignores indentation in parentheses",
      "case a of\n; A -> (case b of ; B -> 1\n; C -> 2)",
      "case a of ; A -> (case b of ; B -> 1 ; C -> 2)",
    ],
    [
      "ends at a keyword of what surrounds it",
      "case a of ; A -> if b then case c of ; C -> 1 else let x = case d of ; D -> 2 in x ; E -> 3",
      "case a of ; A -> (if b then (case c of ; C -> 1) else let x = (case d of ; D -> 2) in x) ; E -> 3",
    ],
    [
      "counts a tab as reaching the next multiple of eight",
      "case a of\n    ; A -> case b of\n\t; B -> 1\n    ; C -> 2",
      "case a of ; A -> (case b of ; B -> 1) ; C -> 2",
    ],
  ])("%s", (_, text, explicit) => same(text, explicit));
});

describe("words", () => {
  test.each(["n-1", "union-nil-1", "k'", "_x", "größe", "名前", "node", "list", "integer", "if-so", "lets"])(
    "%s is one name",
    (name) => expect(termOf(name)).toEqual({ kind: "variable", name }),
  );

  test.each([
    ["λx→x ≤ 1 − y ≠ (y ≥ −1)", "\\x -> x <= 1 - y != (y >= -1)"],
    ["f (λa.λb.a)", "f (\\a -> \\b -> a)"],
    ["\\x->x", "\\x -> x"],
    ["n- 1", "n - 1"],
    ["a\u2003+\u3000b // note", "a + b"],
    ["unit", "()"],
  ])("%s is %s", same);

  test("λ ends a name", () => {
    expect(parseTerm(source("aλb")).ok).toBe(false);
  });

  test("node is a keyword only after a bracket that follows no constructor", () => {
    expect(termOf("[node a b c d]").kind).toBe("node");
    expect(termOf("A [node a b c d]").fields[0]).toMatchObject({ kind: "apply", callee: { name: "node" } });
  });

  test("integers never round", () => {
    expect(termOf("~123456789012345678901234567890").value).toBe(-123456789012345678901234567890n);
  });
});

describe("declarations", () => {
  test.each([
    "f = \\x . rec g . x . g = 1 .",
    "property p (f : a -> b) x . (\\y . y) true . q = 1 .",
    "f = let g\nx = 1 in g .",
    "f = let a ::\nb = xs in a .",
    "property p (\nx : int) . true .",
    "a = 1.b = 2.",
    "a = 1 .\n    b\n  x\n = 2 .",
  ])("%j reads the same with one word on each line", (text) => {
    expect(moduleOf(text)).toEqual(moduleOf(text.replaceAll(" ", "\n")));
  });

  test("a full stop before a declaration needs no space around it", () => {
    const declaration = fc.constantFrom(
      "a = b",
      "e5 = 1",
      "type x = \\y . x",
      "f (a, b) { c } = r.a.b",
      "f = rec go . \\(g : a -> b) . go",
      "f : 0 -> list a",
      "data T a = A | B [a]",
      "data R = { property : a }",
      "type T = R",
      'import "a\\"',
      "property p . x",
      "property p x (f : a -> b) . f x.data",
      "s = (r.import)",
      "x = 0.5",
    );
    fc.assert(
      fc.property(fc.array(declaration, { minLength: 2, maxLength: 4 }), (declarations) => {
        const text = `${declarations.join(" . ")} .`;
        const module = moduleOf(text);
        expect(module.declarations).toHaveLength(declarations.length);
        expect(moduleOf(text.replace(/ \. ?/g, ".")), text).toEqual(module);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test("an error in one leaves the others whole", () => {
    const { module, diagnostics } = parse(source("a = ( .\nb = 1\nc = 2 .\ndata d = E .\ne = 3 ."));
    expect(diagnostics.map(({ labels }) => placeOf(labels[0].span).line)).toEqual([1, 2, 4]);
    expect(module.declarations.map(({ name, names }) => name?.text ?? names)).toEqual([
      ["a"],
      "b",
      "c",
      ["data", "d", "E"],
      "e",
    ]);
  });
});

describe("the tree", () => {
  test.each(EXAMPLES)("of $name is frozen throughout", ({ text }) => {
    const thawed = (node) =>
      typeof node === "object" &&
      (!Object.isFrozen(node) ||
        Object.entries(node).some(([key, part]) => key !== "source" && thawed(part)));
    expect(thawed(parse(source(text)).module)).toBe(false);
  });

  test("is rewritten by copying the path to the change", () => {
    const term = parseTerm(source("if a then f b else c")).value;
    const [condition, result, otherwise] = childrenOf(term);
    const changed = replaceAt(term, [...result.path, "args", 0], otherwise.term);
    expect([printTerm(term), printTerm(changed)]).toEqual(["if a then f b else c", "if a then f c else c"]);
    expect(childrenOf(changed)[0].term).toBe(condition.term);
    expect(Object.isFrozen(changed)).toBe(true);
  });
});

describe("limits", () => {
  const titles = (text) => parse(source(text)).diagnostics.map(({ title }) => title);

  test.each([
    ["parentheses", (n) => `${"(".repeat(n)}1${")".repeat(n)}`],
    ["lists", (n) => `${"[".repeat(n)}1${"]".repeat(n)}`],
    ["lambdas", (n) => `${"\\x -> ".repeat(n)}1`],
    ["cases", (n) => `${"case 1 of ; _ -> ".repeat(n)}1`],
  ])("%s nest 1,000 deep and no more", (_, make) => {
    expect(titles(`a = ${make(1000)} .`)).toEqual([]);
    expect(titles(`a = ${make(1001)} .`)).toEqual(["This is nested more than 1,000 deep"]);
  });

  test.each(["1 :: ", "1 + ", "if a then b else ", "let a = b in "])(
    "a chain of `%s` is no nesting",
    (link) => {
      expect(titles(`a = ${link.repeat(3000)} z .`)).toEqual([]);
    },
  );

  test.each([
    [" ".repeat(4 * 2 ** 20 + 1), "This text is longer than the limit of 4,194,304 characters"],
    [",".repeat(1_500_001), "This text has more than 1,500,000 words and symbols"],
    [`a = ${"9".repeat(100_001)} .`, "This integer has more than 100,000 digits"],
    [`a = ${"b ".repeat(200_000)}.`, "This declaration has more than 200,000 words and symbols"],
  ])("size is bounded (%#)", (text, title) => expect(titles(text)).toEqual([title]));

  test("a very long word or space is read", () => {
    expect(titles(`a = ${"b".repeat(4_000_000)} .`)).toEqual([]);
    expect(titles(`a = ${" ".repeat(4_000_000)} 1 .`)).toEqual([]);
  });

  test("errors stop at 100", () => {
    expect(titles("a = .\n".repeat(500))).toHaveLength(100);
  });
});
