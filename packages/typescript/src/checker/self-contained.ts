// Most properties take types that are written in the test file itself. Such a file can be read without its imports,
// which is several times faster, and its cached answer outlasts changes to the code under test.
import { type CallExpression, type Node, type SourceFile, SyntaxKind } from "typescript/ast";
import * as is from "typescript/ast/is";
import { type Checker, SymbolFlags, type Type, TypeFlags } from "typescript/sync";
import { candidateCalls } from "./calls.js";
import { isUse } from "./order.js";

const VITEST_GLOBALS: readonly string[] = ["describe", "test", "it"];

/** Whether the callee comes from vitest or Node, and so is not `property` under another name. */
function isKnownCallee(checker: Checker, callee: Node): boolean {
  if (is.isPropertyAccessExpression(callee)) return isKnownCallee(checker, callee.expression);
  if (!is.isIdentifier(callee)) return false;
  let node: Node | undefined = checker.getSymbolAtLocation(callee)?.declarations[0]?.resolve();
  if (node === undefined) return VITEST_GLOBALS.includes(callee.text);
  while (node !== undefined && !is.isImportDeclaration(node)) node = node.parent;
  const from = node?.moduleSpecifier;
  return from !== undefined && is.isStringLiteral(from) && /^(?:vitest$|node:)/.test(from.text);
}

/** Whether a call that is not known to be of `property` could prove to be one, once the imports are loaded. */
function mayBeProperty(checker: Checker, { expression, arguments: args }: CallExpression): boolean {
  if (!(checker.getTypeAtLocation(expression).flags & TypeFlags.Any)) return false;
  if (isKnownCallee(checker, expression)) return false;
  if (args.slice(0, 2).some((argument) => is.isSpreadElement(argument))) return true;
  const [title, body]: readonly Type[] = checker.getTypeAtLocation(args.slice(0, 2));
  const isNoTitle = title.flags & (TypeFlags.Object | TypeFlags.NumberLike);
  const isNoBody =
    body.flags & TypeFlags.Primitive || (body.isObjectType() && body.getCallSignatures().length === 0);
  return !isNoTitle && !isNoBody;
}

/** The function that is written in the call, or under a name that has no type of its own. */
function functionOf(checker: Checker, node: Node | undefined): Node | undefined {
  const declarations =
    node && is.isIdentifier(node) ? checker.getSymbolAtLocation(node)?.declarations : undefined;
  const named = declarations?.length === 1 ? declarations[0].resolve() : node;
  return named && is.isVariableDeclaration(named) && named.type === undefined ? named.initializer : named;
}

/** Whether every name in the nodes, and in what the file declares under those names, is loaded. */
function isLoaded(checker: Checker, source: SourceFile, roots: readonly Node[]): boolean {
  const nodes = new Set(roots);
  for (const node of nodes) {
    if (is.isImportTypeNode(node) || node.kind === SyntaxKind.ImportKeyword) return false;
    node.forEachChild((child) => void nodes.add(child));
    if (!is.isIdentifier(node) || !isUse(node) || node.text === "const") continue;
    const found = is.isShorthandPropertyAssignment(node.parent)
      ? checker.getShorthandAssignmentValueSymbol(node.parent)
      : checker.getSymbolAtLocation(node);
    const symbol = found && found.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
    if (symbol === undefined || symbol.declarations.length === 0) return false;
    for (const handle of symbol.declarations) {
      const declaration = handle.path === source.path ? handle.resolve() : undefined;
      if (declaration === undefined) continue;
      // The type of these can come from the code around them.
      const isInferred =
        is.isBindingElement(declaration) ||
        is.isParameterDeclaration(declaration) ||
        (is.isVariableDeclaration(declaration) && declaration.initializer === undefined);
      if (isInferred) return false;
      nodes.add(declaration);
    }
  }
  return true;
}

/** Whether the file's imports can change neither which calls are `properties`, nor the types of their parameters. */
export function isSelfContained(
  checker: Checker,
  source: SourceFile,
  properties: readonly CallExpression[],
): boolean {
  const types: Node[] = [];
  for (const call of properties) {
    const body = functionOf(checker, call.arguments[1]);
    if (
      !body ||
      !(is.isArrowFunction(body) || is.isFunctionExpression(body) || is.isFunctionDeclaration(body))
    )
      return false;
    for (const { type } of body.parameters) {
      if (type === undefined) return false;
      types.push(type);
    }
  }
  const others = candidateCalls(source).filter(
    (call) => !properties.some(({ pos, end }) => pos <= call.pos && call.end <= end),
  );
  return isLoaded(checker, source, types) && !others.some((call) => mayBeProperty(checker, call));
}
