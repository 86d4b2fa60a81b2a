import type { ConstructorDeclaration, Name, Span } from "@pun-lang/syntax";
import { type DocumentSymbol, SymbolKind } from "vscode-languageserver-types";
import type { View } from "./views.js";

export function symbols({ survey, sources }: View): DocumentSymbol[] {
  const meanings = new Map(survey.mentions().map(({ span, meaning }) => [span.start, meaning]));
  const symbol = ({ name, span }: { name: Name; span: Span }, kind: SymbolKind): DocumentSymbol => ({
    name: name.text,
    detail: meanings.get(name.span.start)?.summary(),
    kind,
    range: sources.range(span),
    selectionRange: sources.range(name.span),
  });
  const fieldsOf = ({ labels, fields }: ConstructorDeclaration): DocumentSymbol[] | undefined =>
    labels?.map((name, at) =>
      symbol({ name, span: { ...name.span, end: fields[at].span.end } }, SymbolKind.Field),
    );
  const value = (named: { name: Name; span: Span }): DocumentSymbol =>
    symbol(
      named,
      meanings.get(named.name.span.start)?.kind === "constant" ? SymbolKind.Constant : SymbolKind.Function,
    );
  return survey.module.declarations.flatMap((declaration) => {
    switch (declaration.kind) {
      case "definition":
        return value(declaration);
      case "foreign":
        return declaration.names.map(value);
      case "property":
        return symbol(declaration, SymbolKind.Property);
      case "alias":
        return symbol(declaration, SymbolKind.Interface);
      case "data": {
        if (declaration.record)
          return {
            ...symbol(declaration, SymbolKind.Struct),
            children: fieldsOf(declaration.constructors[0]),
          };
        const children = declaration.constructors.map((variant) => ({
          ...symbol(variant, SymbolKind.EnumMember),
          children: fieldsOf(variant),
        }));
        return { ...symbol(declaration, SymbolKind.Enum), children };
      }
      default:
        return [];
    }
  });
}
