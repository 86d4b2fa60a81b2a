// A test file's long literals are often samples of the text that its code reads, even in a format of the team's own.
import type { Node, SourceFile } from "typescript/ast";
import * as is from "typescript/ast/is";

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
  const samples = new Set<string>();
  const pending: Node[] = [source];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const text = is.isStringLiteralLikeNode(node) && !isIncidental(node) ? node.text : "";
    if (text.length >= SHORTEST && text.length <= LONGEST && HAS_SYNTAX.test(text)) samples.add(text);
    node.forEachChild((child) => void pending.push(child));
  }
  return [...samples].sort((a, b) => b.length - a.length).slice(0, MOST_SAMPLES);
}
