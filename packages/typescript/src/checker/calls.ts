// Finds the calls of `property`. They are known by the callee's type, which no renaming or re-export changes.
import { dirname } from "node:path";
import type { CallExpression, Node, SourceFile } from "typescript/ast";
import * as is from "typescript/ast/is";
import { ModuleKind, type ModuleResolver, type NodeHandle, type Type } from "typescript/sync";
import type { Opened } from "./compiler.js";
import { isStandardLibrary, TEST_MODULES } from "./paths.js";

/** Asking for the type of a callee such as `expect(x).toBe` would have much of the file checked. */
function isName(node: Node): boolean {
  if (is.isConditionalExpression(node)) return isName(node.whenTrue) && isName(node.whenFalse);
  const isStep =
    is.isPropertyAccessExpression(node) ||
    is.isElementAccessExpression(node) ||
    is.isParenthesizedExpression(node) ||
    is.isNonNullExpression(node);
  return isStep ? isName(node.expression) : is.isIdentifier(node);
}

/** The calls that have a name as callee, and room for a title and a body. */
function candidateCalls(source: SourceFile): CallExpression[] {
  const calls: CallExpression[] = [];
  const pending: Node[] = [source];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (is.isCallExpression(node) && isName(node.expression)) {
      if (node.arguments.length >= 2 || node.arguments.some(is.isSpreadElement)) calls.push(node);
    }
    node.forEachChild((child) => void pending.push(child));
  }
  return calls.sort((a, b) => a.pos - b.pos);
}

function declarationsOf(type: Type): NodeHandle[] {
  if (type.isUnionType()) return type.getTypes().flatMap(declarationsOf);
  return type.getCallSignatures().flatMap(({ declaration }) => declaration ?? []);
}

/** The signatures of `property`, `property.skip` and `property.only`, as a file in the folder would import them. */
function signaturesFrom(
  { checker, program }: Opened,
  resolver: ModuleResolver,
  folder: string,
): NodeHandle[] {
  return TEST_MODULES.flatMap((name) => {
    const file = resolver.resolveModuleName(name, folder, ModuleKind.ESNext).resolvedModule?.resolvedFileName;
    const module =
      file !== undefined && program.getSourceFileMetadata(file)
        ? checker.getSymbolOfSourceFile(file)
        : undefined;
    const property = module && checker.getMemberInModuleExports(module, "property");
    if (property === undefined) return [];
    const type = checker.getTypeOfSymbol(property);
    const variants = ["skip", "only"].flatMap((key) => checker.getTypeOfPropertyOfType(type, key) ?? []);
    return [type, ...variants].flatMap(declarationsOf);
  });
}

export function propertyCalls(opened: Opened): CallExpression[] {
  const { source } = opened;
  if (source === undefined) return [];
  const calls = candidateCalls(source);
  if (calls.length === 0) return [];
  const resolver = opened.api.createModuleResolver(opened.options);
  const byFolder = new Map<string, readonly NodeHandle[]>();
  const isSeenFrom = (file: string, { path, index }: NodeHandle): boolean => {
    const folder = dirname(file);
    const signatures = byFolder.get(folder) ?? signaturesFrom(opened, resolver, folder);
    byFolder.set(folder, signatures);
    return signatures.some((one) => one.path === path && one.index === index);
  };
  // The test file need not depend on pun itself, if another package passes `property` on.
  const isProperty = (declaration: NodeHandle): boolean =>
    !isStandardLibrary(declaration.path) &&
    (isSeenFrom(source.fileName, declaration) || isSeenFrom(declaration.path, declaration));
  const types = opened.checker.getTypeAtLocation(calls.map(({ expression }) => expression));
  const matching = new Set([...new Set(types)].filter((type) => declarationsOf(type).some(isProperty)));
  resolver.dispose();
  return calls.filter((_, i) => matching.has(types[i]));
}
