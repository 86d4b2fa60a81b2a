// What the instrumenter asks about a node of the syntax tree.
import type { AnyNode, BinaryExpression, CallExpression, MemberExpression, Node, Program } from "acorn";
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

/** Gives the member or the call that has the last `?.` of a chain. A plain wrapper would keep that from cutting it short. */
export function lastOptionalIn(node: AnyNode): MemberExpression | CallExpression | undefined {
  if (node.type !== "MemberExpression" && node.type !== "CallExpression") return undefined;
  return node.optional ? node : lastOptionalIn(node.type === "MemberExpression" ? node.object : node.callee);
}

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
  // Wrapping the callee of an optional call would lose its `this`.
  if (property.name === "test" || property.name === "exec")
    return object.type === "Super" || lastOptionalIn(object)?.type === "CallExpression" ? undefined : object;
  const isKnown = first.type === "Literal" && !first.regex;
  return SEARCHES.has(property.name) && first.type !== "SpreadElement" && !isKnown ? first : undefined;
}

/** A runner wraps a module in a function, which is the value of its script or a field of that value. */
export function wrappersIn({ body }: Program): AnyNode[] {
  const last = body.at(-1);
  if (last?.type !== "ExpressionStatement") return [];
  const value = bare(last.expression);
  return value.type === "ObjectExpression"
    ? value.properties.flatMap((one) => (one.type === "Property" ? one.value : []))
    : [value];
}
