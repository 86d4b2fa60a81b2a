// TypeScript goes on after an error, with `any` in its place. A type that is computed from that, such as
// `Record<Missing, 1>`, shows no trace of it. So this looks at how each type was written.
import { type Node, SyntaxKind, type VariableDeclaration } from "typescript/ast";
import * as is from "typescript/ast/is";
import { type Symbol as Name, SymbolFlags, TypeFlags } from "typescript/sync";
import type { Opened } from "./compiler.js";
import { isUse } from "./order.js";
import { isInPackage } from "./paths.js";
import type { Place } from "./place.js";
import * as problems from "./problems.js";

type Finding = problems.RefusalReason | undefined;

/** The code of "implicitly has type 'any' because it is referenced in its own initializer". */
const CIRCULAR = 7022;

/** The names in a node, and the nodes that stand for them. Members and signatures have places of their own. */
function namesIn(root: Node): { readonly node: Node; readonly name: Node }[] {
  const names: { node: Node; name: Node }[] = [];
  const visit = (node: Node): void => {
    if (is.isTypeLiteralNode(node) || is.isFunctionTypeNode(node) || is.isBlock(node)) return;
    if (is.isTypeReferenceNode(node)) {
      if (node.typeName.getText() !== "const") names.push({ node, name: node.typeName });
      node.typeArguments?.forEach(visit);
    } else if (is.isTypeQueryNode(node)) names.push({ node, name: node.exprName });
    else if (is.isImportTypeNode(node)) names.push({ node, name: node.qualifier ?? node });
    else if (is.isPropertyAccessExpression(node)) visit(node.expression);
    else if (is.isIdentifier(node) && !is.isTypeNode(node.parent) && isUse(node))
      names.push({ node, name: node });
    else node.forEachChild(visit);
  };
  visit(root);
  return names;
}

class Search {
  private readonly seen = new Set<Node>();

  /** Values are followed only if `any` has come up, since most errors in a value leave its type whole. */
  constructor(
    private readonly opened: Opened,
    private readonly followsValues: boolean,
  ) {}

  in(root: Node | undefined): Finding {
    if (root === undefined || this.seen.has(root)) return undefined;
    this.seen.add(root);
    const { checker } = this.opened;
    const names = namesIn(root);
    if (names.length === 0) return undefined;
    const broken = checker
      .getTypeAtLocation(names.map(({ node }) => node))
      .findIndex((type) => type.isErrorType());
    for (const symbol of checker.getSymbolAtLocation(names.map(({ name }) => name))) {
      const finding =
        symbol && this.behind(symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
      if (finding) return finding;
    }
    return broken < 0 ? undefined : problems.unresolved(names[broken].node.getText());
  }

  private behind({ declarations }: Name): Finding {
    for (const handle of declarations) {
      const isFollowed =
        handle.kind === SyntaxKind.TypeAliasDeclaration || handle.kind === SyntaxKind.VariableDeclaration;
      const node = isFollowed && !isInPackage(handle.path) ? handle.resolve() : undefined;
      if (node === undefined) continue;
      const finding = is.isVariableDeclaration(node) ? this.inVariable(node) : this.in(writtenTypeOf(node));
      if (finding) return finding;
    }
    return undefined;
  }

  private inVariable(node: VariableDeclaration): Finding {
    const { checker, program } = this.opened;
    if (node.type !== undefined) return this.in(node.type);
    if (checker.getTypeAtLocation(node.name).flags & TypeFlags.Any) {
      const errors = program.getSemanticDiagnostics(node.getSourceFile().fileName);
      if (errors.some(({ code, pos }) => code === CIRCULAR && pos === node.name.getStart()))
        return problems.implicitlyAny(node.name.getText());
    }
    return this.followsValues ? this.in(node.initializer) : undefined;
  }
}

const writtenTypeOf = (node: Node | undefined): Node | undefined =>
  node && "type" in node ? (node.type as Node | undefined) : undefined;

export function brokenPlace(
  opened: Opened,
  places: readonly Place[],
): readonly [Place, problems.RefusalReason] | undefined {
  const search = new Search(
    opened,
    places.some(({ part }) => part.type.flags & TypeFlags.AnyOrUnknown),
  );
  for (const place of places) {
    const { declaration } = place.part;
    if (declaration === undefined || isInPackage(declaration.path)) continue;
    const finding = search.in(writtenTypeOf(declaration.resolve()));
    if (finding) return [place, finding];
  }
  return undefined;
}
