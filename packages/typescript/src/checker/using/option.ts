// Finds the type of the option `using`.
import type { Node } from "typescript/ast";
import * as is from "typescript/ast/is";
import { type Checker, SymbolFlags, type Type, TypeFlags } from "typescript/sync";
import { isRefusal, type Refusal, type Schema } from "../../schema.js";
import type { Opened } from "../compiler.js";
import { makersIn } from "./makers.js";
import { Using } from "./using.js";

/** An annotation such as `PropertyOptions` hides the members, which the constant's initializer still shows. */
function writtenValueOf(checker: Checker, node: Node): Node | undefined {
  if (is.isParenthesizedExpression(node) || is.isAsExpression(node)) return node.expression;
  if (is.isPropertyAssignment(node)) return node.initializer;
  const name = is.isShorthandPropertyAssignment(node)
    ? checker.getShorthandAssignmentValueSymbol(node)
    : is.isIdentifier(node) && checker.getSymbolAtLocation(node);
  if (!name) return undefined;
  const symbol = name.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(name) : name;
  const declaration = symbol.valueDeclaration?.resolve();
  return declaration && is.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
}

/** So many names and casts are looked through. */
const MOST_STEPS = 10;

function* writtenTypes(checker: Checker, start: Node | undefined): Generator<Type> {
  for (let node = start, step = 0; node && step < MOST_STEPS; node = writtenValueOf(checker, node), step++)
    yield checker.getTypeAtLocation(node).getNonNullableType();
}

/** Gives nothing if the options have no `using`, and "unread" if they may have one whose type names no member. */
function typeOfUsing(checker: Checker, options: Node | undefined): Type | "unread" | undefined {
  let mayHaveOne = false;
  for (const type of writtenTypes(checker, options)) {
    const option = checker.getPropertyOfType(type, "using");
    if (option === undefined && !(type.flags & (TypeFlags.AnyOrUnknown | TypeFlags.NonPrimitive))) break;
    mayHaveOne = true;
    if (option === undefined) continue;
    const own = checker.getTypeOfSymbol(option).getNonNullableType();
    if (own.getProperties().length > 0) return own;
    for (const written of writtenTypes(checker, option.valueDeclaration?.resolve()))
      if (written.getProperties().length > 0) return written;
  }
  return mayHaveOne ? "unread" : undefined;
}

/** `options` is the argument that holds a property's options. */
export function withUsing(
  opened: Opened,
  options: Node | undefined,
  read: (using?: Using) => Schema | Refusal,
): Schema | Refusal {
  const type = typeOfUsing(opened.checker, options);
  if (type === undefined) return read();
  if (type === "unread") {
    const result = read();
    if (!isRefusal(result)) return { ...result, isUsingUnread: true };
    return {
      ...result,
      remedy: `${result.remedy} The type of these options names no member of using, so pun sees none.`,
    };
  }
  const makers = makersIn(opened.checker, type);
  return Array.isArray(makers) ? read(new Using(opened, makers)) : makers;
}
