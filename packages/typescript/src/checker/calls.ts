// Finds the calls of `property` and `check`. They are known by the callee's type, which no renaming or re-export changes.
import { dirname } from "node:path";
import type { CallExpression, Node, SourceFile } from "typescript/ast";
import * as is from "typescript/ast/is";
import { ModuleKind, type ModuleResolver, type NodeHandle, type Type } from "typescript/sync";
import type { Opened } from "./compiler.js";
import { nodesIn } from "./nodes.js";
import { isStandardLibrary, TEST_MODULES } from "./paths.js";

export type CallKind = "property" | "check";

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

/** The calls that have a name as callee, and an argument. */
const candidateCalls = (source: SourceFile): CallExpression[] =>
  nodesIn(source)
    .filter(is.isCallExpression)
    .filter((call) => isName(call.expression) && call.arguments.length > 0)
    .sort((a, b) => a.pos - b.pos);

function declarationsOf(type: Type): NodeHandle[] {
  if (type.isUnionType()) return type.getTypes().flatMap(declarationsOf);
  return type.getCallSignatures().flatMap(({ declaration }) => declaration ?? []);
}

/** The signatures of an export, with those of its `skip` and `only`, as a file in the folder would import them. */
function signaturesFrom(
  { checker, program }: Opened,
  resolver: ModuleResolver,
  folder: string,
  kind: CallKind,
): NodeHandle[] {
  return TEST_MODULES.flatMap((name) => {
    const file = resolver.resolveModuleName(name, folder, ModuleKind.ESNext).resolvedModule?.resolvedFileName;
    const module =
      file !== undefined && program.getSourceFileMetadata(file)
        ? checker.getSymbolOfSourceFile(file)
        : undefined;
    const property = module && checker.getMemberInModuleExports(module, kind);
    if (property === undefined) return [];
    const type = checker.getTypeOfSymbol(property);
    const variants = ["skip", "only"].flatMap((key) => checker.getTypeOfPropertyOfType(type, key) ?? []);
    return [type, ...variants].flatMap(declarationsOf);
  });
}

export function propertyCalls(opened: Opened): { call: CallExpression; kind: CallKind }[] {
  const { source } = opened;
  if (source === undefined) return [];
  const calls = candidateCalls(source);
  if (calls.length === 0) return [];
  const resolver = opened.api.createModuleResolver(opened.options);
  const known = new Map<string, readonly NodeHandle[]>();
  const isSeenFrom = (file: string, kind: CallKind, { path, index }: NodeHandle): boolean => {
    const folder = dirname(file);
    const signatures = known.get(kind + folder) ?? signaturesFrom(opened, resolver, folder, kind);
    known.set(kind + folder, signatures);
    return signatures.some((one) => one.path === path && one.index === index);
  };
  // The test file need not depend on pun itself, if another package passes `property` on.
  const kindOf = (type: Type): CallKind | undefined => {
    const declarations = declarationsOf(type).filter(({ path }) => !isStandardLibrary(path));
    return (["property", "check"] as const).find((kind) =>
      declarations.some((one) => isSeenFrom(source.fileName, kind, one) || isSeenFrom(one.path, kind, one)),
    );
  };
  const types = opened.checker.getTypeAtLocation(calls.map(({ expression }) => expression));
  const kinds = new Map([...new Set(types)].map((type) => [type, kindOf(type)]));
  resolver.dispose();
  return calls.flatMap((call, at) => {
    const kind = kinds.get(types[at]);
    const hasBody = kind === "check" || call.arguments.length >= 2 || call.arguments.some(is.isSpreadElement);
    return kind && hasBody ? [{ call, kind }] : [];
  });
}
