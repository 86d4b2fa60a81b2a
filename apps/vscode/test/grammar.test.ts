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
  "data Tree a = Tip | Bin [Tree a, a, Tree a] .",
  "property if-then-1 k' (n : int) . n-1 - ~12 >= -3 ==> let-it in' && iffy || is-in != of - x .",
  "f node = ([node l k v r], [ node leaf], Box [node], [node-1], Is-in) .",
  "λ𝑥 → 𝑥λy ≤ é ≥ Éa ≠ − 1 :: [] ++ \\x -> x * 2 / 3 % 4 < 5 == true",
])("the grammar reads %s as the lexer does", (text) => {
  const coloured = grammar
    ?.tokenizeLine(text, textmate.INITIAL)
    .tokens.flatMap(({ startIndex, endIndex, scopes }) => {
      const kind = KINDS.find(([prefix]) => scopes.at(-1)?.startsWith(prefix))?.[1];
      return kind ? [[text.slice(startIndex, endIndex), kind]] : [];
    });
  const lexed = highlight({ name: "line", text }).filter(({ kind }) => kind !== "punctuation");
  expect(coloured).toEqual(lexed.map(({ span, kind }) => [text.slice(span.start, span.end), kind]));
});

test("a word is a whole name", () => {
  const { pattern, flags } = read("language-configuration.json").wordPattern;
  expect("λ𝑥 -> is-big k' - n".match(new RegExp(pattern, `g${flags}`))).toEqual(["𝑥", "is-big", "k'", "n"]);
});
