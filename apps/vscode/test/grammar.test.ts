import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { highlight, KEYWORDS } from "@pun-lang/syntax";
import { expect, test } from "vitest";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const read = (name: string) => JSON.parse(readFileSync(new URL(`../${name}`, import.meta.url), "utf8"));

await oniguruma.loadWASM(
  readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")),
);
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => read("pun.tmLanguage.json"),
}).loadGrammar("source.pun");

const KINDS = Object.entries({
  comment: "comment",
  string: "string",
  "keyword.operator": "operator",
  keyword: "keyword",
  constant: "literal",
  "entity.name.type": "capital",
  "entity.name.function": "name",
  variable: "name",
});

test.each([
  [...KEYWORDS].join(" , "),
  'import "a//b.pun" . // if "x" 😀',
  'import "./a.ts" { round-trip : String -> Try a, Parse as p : Line, if as as : integer, "a b" as c : (a, b), as : a } . f as = as .',
  "data Tree a = Tip | Bin [Tree a, a, Tree a] .",
  "property if-then-1 k' (n : int) . n-1 - ~12 >= -3 ==> let-it in' && iffy || is-in != of - x .",
  "f node = ([node l k v r], [ node leaf], Box [node], [node-1], Is-in) .",
  "λ𝑥 → 𝑥λy ≤ é ≥ Éa ≠ − 1 :: [] ++ \\x -> x * 2 / 3 % 4 < 5 == true",
  String.raw`s = "a \" // \\" ++ ['"', '\'', k', '\u{1F600}'] ++ "open \q`,
  String.raw`import "a\" . x = ~0.5 + 1.0e-9 .`,
  "type Cart a = list a . f type = type Just == type .",
  "data R = { if : Float, data : Char } . f r = { ...r, if: r.if.then, true: (g r).rec } .",
  String.raw`property p x.if x then \y.let z = y.in in z else rec f.case f of`,
])("the grammar reads %s as the lexer does", (text) => {
  const scoped = grammar
    ?.tokenizeLine(text, textmate.INITIAL)
    .tokens.flatMap(({ startIndex, endIndex, scopes }) => {
      const kind = KINDS.find(([prefix]) => scopes[1]?.startsWith(prefix))?.[1];
      return kind ? [{ startIndex, endIndex, kind }] : [];
    });
  // A string comes in pieces: its quotes, its escapes and the rest.
  const coloured: string[][] = [];
  for (const [at, { startIndex, endIndex, kind }] of scoped.entries()) {
    const continues =
      kind === "string" && scoped[at - 1]?.kind === kind && scoped[at - 1].endIndex === startIndex;
    coloured.push([(continues ? coloured.pop()[0] : "") + text.slice(startIndex, endIndex), kind]);
  }
  const lexed = highlight({ name: "line", text }).filter(({ kind }) => kind !== "punctuation");
  expect(coloured).toEqual(lexed.map(({ span, kind }) => [text.slice(span.start, span.end), kind]));
});

test("a word is a whole name", () => {
  const { pattern, flags } = read("language-configuration.json").wordPattern;
  expect("λ𝑥 -> is-big k' - n".match(new RegExp(pattern, `g${flags}`))).toEqual(["𝑥", "is-big", "k'", "n"]);
});
