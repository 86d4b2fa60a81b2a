// What the instrumenter asks about a node of the syntax tree.
import type { AnyNode, BinaryExpression, CallExpression, Node } from "acorn";
import { COMPARISONS } from "./sites.js";

/** The methods whose first argument is text to look for, or a regular expression. */
const SEARCHES: ReadonlySet<string> = new Set(
  "startsWith endsWith includes indexOf lastIndexOf split replace replaceAll match matchAll search".split(
    " ",
  ),
);

/** Whether a side of a comparison can be neither a number nor text that an input decides. */
function isUninformative(node: AnyNode): boolean {
  if (node.type === "Literal") return node.value === null || typeof node.value === "boolean";
  if (node.type === "UnaryExpression") return ["typeof", "void", "!"].includes(node.operator);
  return node.type === "Identifier" && node.name === "undefined";
}

export const isComparison = (node: AnyNode): node is BinaryExpression =>
  node.type === "BinaryExpression" &&
  node.operator in COMPARISONS &&
  !isUninformative(node.left) &&
  !isUninformative(node.right);

export const bare = (node: AnyNode): AnyNode =>
  node.type === "ParenthesizedExpression" ? bare(node.expression) : node;

export const isNode = (value: unknown): value is AnyNode =>
  typeof (value as Partial<Node> | null)?.type === "string";

/** Wrapping a part of an optional chain would keep the chain from being cut short. */
const isInOptionalChain = (node: AnyNode): boolean =>
  (node.type === "MemberExpression" && (node.optional || isInOptionalChain(node.object))) ||
  (node.type === "CallExpression" && (node.optional || isInOptionalChain(node.callee)));

/** The part of a call that may be text to look for, or a regular expression to test against. */
export function soughtIn({ callee, arguments: [first] }: CallExpression): AnyNode | undefined {
  if (
    callee.type !== "MemberExpression" ||
    callee.computed ||
    callee.property.type !== "Identifier" ||
    !first
  )
    return undefined;
  const { object, property } = callee;
  if (property.name === "test" || property.name === "exec")
    return object.type === "Super" || isInOptionalChain(object) ? undefined : object;
  const isKnown = first.type === "Literal" && !first.regex;
  return SEARCHES.has(property.name) && first.type !== "SpreadElement" && !isKnown ? first : undefined;
}
