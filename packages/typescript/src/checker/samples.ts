// A test file's long literals are often samples of the text that its code reads, even in a format of the team's own.
import type { Node, SourceFile } from "typescript/ast";
import * as is from "typescript/ast/is";
import { nodesIn } from "./nodes.js";

const MOST_SAMPLES = 16;
const SHORTEST = 8;
const LONGEST = 1000;

/** A text with a syntax has marks between its words, or several lines. */
const HAS_SYNTAX = /[^\p{L}\p{N} ].*[^\p{L}\p{N} ]|\n./su;

/** A title is followed by its test's function. */
function isIncidental(node: Node): boolean {
  const { parent } = node;
  if (!is.isCallExpression(parent)) return is.isImportDeclaration(parent) || is.isExportDeclaration(parent);
  const [first, ...others] = parent.arguments;
  return node === first && others.some((one) => is.isArrowFunction(one) || is.isFunctionExpression(one));
}

export function samplesIn(source: SourceFile): string[] {
  const samples = new Set(
    nodesIn(source)
      .flatMap((node) => (is.isStringLiteralLikeNode(node) && !isIncidental(node) ? node.text : []))
      .filter((text) => text.length >= SHORTEST && text.length <= LONGEST && HAS_SYNTAX.test(text)),
  );
  return [...samples].sort((a, b) => b.length - a.length).slice(0, MOST_SAMPLES);
}
