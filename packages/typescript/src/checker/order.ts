// TypeScript sorts a union's members, and the keys of a record over one. Their order decides which input is
// simplest, so this looks in the source for the order in which they were written. It changes nothing else.
import { type Node, SyntaxKind, type TypeReferenceNode } from "typescript/ast";
import * as is from "typescript/ast/is";
import { type Checker, type Symbol as Name, SymbolFlags, type Type, TypeFlags } from "typescript/sync";
import type { Ref, TypeNode } from "../schema.js";
import { isInPackage, isStandardLibrary } from "./paths.js";
import type { Place } from "./place.js";

/** What an item is known by in the source: its value, its type or the symbol of its type. */
type Key = string | Type | Name;

const valueKey = (value: unknown): Key => `${typeof value} ${value}`;

function literalIn(node: Node): Key | undefined {
  if (is.isLiteralTypeNode(node)) return literalIn(node.literal);
  if (is.isStringLiteral(node) || is.isNoSubstitutionTemplateLiteral(node)) return valueKey(node.text);
  if (is.isNumericLiteral(node)) return valueKey(Number(node.text));
  if (is.isPrefixUnaryExpression(node) && is.isNumericLiteral(node.operand))
    return valueKey(-Number(node.operand.text));
  if (node.kind === SyntaxKind.NullKeyword) return valueKey(null);
  const isBoolean = node.kind === SyntaxKind.TrueKeyword || node.kind === SyntaxKind.FalseKeyword;
  return isBoolean ? valueKey(node.kind === SyntaxKind.TrueKeyword) : undefined;
}

/** Whether an identifier refers to something, rather than giving a name to its parent. */
export function isUse(node: Node): boolean {
  const { parent } = node;
  if (is.isPropertyAccessExpression(parent) || is.isShorthandPropertyAssignment(parent)) return true;
  return !("name" in parent && parent.name === node);
}

const FOLLOWED = SymbolFlags.Type | SymbolFlags.Variable;

/** Reads source in order, through the names in it, and notes each item when it is first mentioned. */
class Search {
  readonly found = new Set<number>();
  private readonly items = new Map<Key, number | undefined>();
  private readonly followed = new Set<Node>();
  private readonly typeArguments = new Map<Name, Node>();
  private readonly count: number;
  private steps: number;

  constructor(
    private readonly checker: Checker,
    keys: readonly (readonly Key[])[],
  ) {
    // A key that two items have tells nothing.
    for (const [item, own] of keys.entries())
      for (const key of new Set(own)) this.items.set(key, this.items.has(key) ? undefined : item);
    this.count = keys.length;
    this.steps = 200 + 20 * keys.length;
  }

  get isOver(): boolean {
    return this.found.size >= this.count - 1 || this.steps <= 0;
  }

  visit(node: Node | undefined, depth = 0): void {
    if (node === undefined || this.isOver || depth > 100) return;
    this.steps--;
    const literal = literalIn(node);
    if (literal !== undefined) this.note(literal);
    else if (is.isIdentifier(node)) this.visitName(node, node.text, depth);
    else if (is.isUnionTypeNode(node) || !is.isTypeNode(node) || !this.noteType(node)) {
      if (is.isTypeReferenceNode(node)) this.bind(node);
      // Of a function, only the name and the types matter.
      if (!is.isBlock(node)) node.forEachChild((child) => this.visit(child, depth + 1));
    }
  }

  private note(key: Key | undefined): boolean {
    const item = key === undefined ? undefined : this.items.get(key);
    if (item !== undefined) this.found.add(item);
    return item !== undefined;
  }

  private noteType(node: Node): boolean {
    const type = this.checker.getTypeAtLocation(node);
    if (!type.isUnionType()) return this.note(type) || this.note(type.getSymbol());
    // TypeScript keeps these in order itself.
    if (!(type.flags & (TypeFlags.Boolean | TypeFlags.EnumLiteral))) return false;
    for (const member of type.getTypes()) this.note(member);
    return true;
  }

  private symbolAt(node: Node): Name | undefined {
    const symbol = this.checker.getSymbolAtLocation(node);
    return symbol && symbol.flags & SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  /** So that `Maybe<string>` is read as `string | null`. */
  private bind({ typeName, typeArguments }: TypeReferenceNode): void {
    const handle = typeArguments && this.symbolAt(typeName)?.declarations[0];
    if (handle?.kind !== SyntaxKind.TypeAliasDeclaration || isInPackage(handle.path)) return;
    const alias = handle.resolve();
    if (alias === undefined || !is.isTypeAliasDeclaration(alias)) return;
    for (const [i, { name }] of (alias.typeParameters ?? []).entries()) {
      const [parameter, argument] = [this.symbolAt(name), typeArguments?.[i]];
      if (parameter && argument) this.typeArguments.set(parameter, argument);
    }
  }

  private visitName(node: Node, text: string, depth: number): void {
    const { parent } = node;
    if (!isUse(node)) {
      // For `keyof`, and for the methods of `Call`.
      if (!is.isParameterDeclaration(parent) && !this.followed.has(parent)) this.note(valueKey(text));
      return;
    }
    const symbol = this.symbolAt(node);
    if (symbol === undefined || !(symbol.flags & FOLLOWED)) return;
    this.follow(this.typeArguments.get(symbol), depth);
    const [handle] = symbol.declarations;
    if (handle === undefined || isStandardLibrary(handle.path)) return;
    // What a library computes a type with says nothing of its order.
    const isGenericAlias = handle.kind === SyntaxKind.TypeAliasDeclaration && hasTypeArguments(node);
    if (!isGenericAlias || !isInPackage(handle.path)) this.follow(handle.resolve(), depth);
  }

  follow(node: Node | undefined, depth = 0): void {
    if (node === undefined || this.followed.has(node)) return;
    this.followed.add(node);
    this.visit(is.isTypeAliasDeclaration(node) ? node.type : node, depth + 1);
  }
}

function hasTypeArguments({ parent }: Node): boolean {
  if (is.isQualifiedName(parent)) return hasTypeArguments(parent);
  return is.isTypeReferenceNode(parent) && parent.typeArguments !== undefined;
}

/** Looks where the type stands, then in its alias, then further out. What is not found goes last. */
function sorted<T>(checker: Checker, place: Place, items: readonly T[], keysOf: (item: T) => Key[]): T[] {
  const search = new Search(checker, items.map(keysOf));
  for (
    let at: Place | undefined = place, level = 0;
    at && level < 8 && !search.isOver;
    at = at.parent, level++
  ) {
    search.follow(at.part.declaration?.resolve());
    const alias = search.isOver ? undefined : at.part.type.getAliasSymbol()?.declarations[0];
    const isPlain = alias !== undefined && (!isInPackage(alias.path) || at.part.type.isUnionType());
    if (isPlain && at.part.type.getAliasTypeArguments().length === 0) search.follow(alias.resolve());
  }
  return [...new Set([...search.found, ...items.keys()])].map((i) => items[i]);
}

export function inWrittenOrder(
  checker: Checker,
  nodes: readonly TypeNode[],
  places: ReadonlyMap<Ref, Place>,
): TypeNode[] {
  const valuesOf = (ref: Ref): Key[] => {
    const node = nodes[ref];
    if (node.kind === "union" && node.members.length === 1) return valuesOf(node.members[0]);
    return node.kind === "literal" ? [valueKey(node.value)] : [];
  };
  const keysOf = (ref: Ref): Key[] => {
    const [node, type] = [nodes[ref], places.get(ref)?.part.type];
    const symbol = type?.isObjectType() ? type.getSymbol() : undefined;
    const parts = node.kind === "object" ? node.fields : node.kind === "tuple" ? node.elements : [];
    const tags = parts.flatMap((part) => valuesOf(part.type));
    return [...valuesOf(ref), ...tags, ...(type ? [type] : []), ...(symbol ? [symbol] : [])];
  };
  const isPresent = (ref: Ref): boolean => {
    const node = nodes[ref];
    return node.kind !== "union" || node.members.length > 0;
  };
  return nodes.map((node, ref) => {
    const place = places.get(ref);
    if (place === undefined) return node;
    if (node.kind === "union" && node.members.length > 1)
      return { ...node, members: sorted(checker, place, node.members.filter(isPresent), keysOf) };
    const { type } = place.part;
    if (node.kind !== "object" || !type.isMappedType()) return node;
    if (type.getProperties().some(({ declarations }) => declarations.length > 0)) return node;
    return { ...node, fields: sorted(checker, place, node.fields, ({ name }) => [valueKey(name)]) };
  });
}
