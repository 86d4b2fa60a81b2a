// Work is counted in nearley's items, since the clock of a busy machine proves nothing.
import nearley from "nearley";
import { expect, test } from "vitest";
import { DECLARATION, END } from "../src/parse/grammar.js";
import { endCases } from "../src/parse/layout.js";
import { lex } from "../src/parse/lexer.js";
import { RULES } from "../src/parse/rules.js";
import { source } from "./support.js";

const grammar = nearley.Grammar.fromCompiled({ ParserRules: RULES, ParserStart: DECLARATION.name });

function itemsFor(text) {
  const tokens = [...endCases(lex(source(text)).tokens), { type: END }].values();
  const lexer = { reset() {}, save() {}, formatError() {}, next: () => tokens.next().value };
  const { results, table } = new nearley.Parser(grammar, { lexer, keepHistory: true }).feed("");
  expect(results).toHaveLength(1);
  return table.reduce((sum, { states }) => sum + states.length, 0);
}

test.each([
  ["a = [", "1, ", "1]"],
  ["a = ", "1 + ", "1"],
  ["a = ", "1 :: ", "[]"],
  ["a = f ", "b ", ""],
  ["a = b", ".c", ""],
  ["a = {", "b: 1, ", "}"],
  ["a = case b of ", "; 1 -> 2 ", ""],
  ["a = case b of ; ", "c :: ", "d -> 1"],
  ["a = ", "let b = 1 in ", "b"],
  ["a = ", "if b then 1 else ", "2"],
  ["a = ", "\\b -> ", "1"],
  ["a ", "b ", "= 1"],
  ["a : ", "b -> ", "b"],
  ["a : T ", "b ", ""],
  ["data T = ", "A | ", "A"],
])("each further repeat takes the same work: %s%s…", (before, repeated, after) => {
  const [first, second, third] = [20, 40, 60].map((n) => itemsFor(before + repeated.repeat(n) + after));
  expect(third - second).toBe(second - first);
});
