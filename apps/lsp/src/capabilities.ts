// Answers are made for a client that can do everything, and are cut down here to what this one declared.
import { basename } from "node:path";
import {
  type ClientCapabilities,
  type CompletionItem,
  CompletionItemKind,
  type Diagnostic,
  type DocumentSymbol,
  type PublishDiagnosticsParams,
  type SymbolInformation,
  SymbolKind,
} from "vscode-languageserver/node";
import { pathOf } from "./uri.js";

/** Every client knows the kinds of the protocol's first version. One that lists its kinds copes with any. */
const FIRST_COMPLETION_KINDS: Partial<Record<CompletionItemKind, CompletionItemKind>> = {
  [CompletionItemKind.EnumMember]: CompletionItemKind.Constructor,
  [CompletionItemKind.Constant]: CompletionItemKind.Value,
  [CompletionItemKind.TypeParameter]: CompletionItemKind.Variable,
};
const FIRST_SYMBOL_KINDS: Partial<Record<SymbolKind, SymbolKind>> = {
  [SymbolKind.EnumMember]: SymbolKind.Constructor,
  [SymbolKind.Struct]: SymbolKind.Class,
};

export function prefersMarkdown({ textDocument }: ClientCapabilities): boolean {
  return textDocument?.hover?.contentFormat?.[0] === "markdown";
}

export function fitCompletions(
  items: CompletionItem[],
  { textDocument }: ClientCapabilities,
): CompletionItem[] {
  if (textDocument?.completion?.completionItemKind?.valueSet) return items;
  return items.map((item) => ({
    ...item,
    kind: item.kind && (FIRST_COMPLETION_KINDS[item.kind] ?? item.kind),
  }));
}

export function fitSymbols(
  symbols: DocumentSymbol[],
  uri: string,
  { textDocument }: ClientCapabilities,
): DocumentSymbol[] | SymbolInformation[] {
  const { symbolKind, hierarchicalDocumentSymbolSupport } = textDocument?.documentSymbol ?? {};
  const kindOf = ({ kind }: DocumentSymbol): SymbolKind =>
    symbolKind?.valueSet ? kind : (FIRST_SYMBOL_KINDS[kind] ?? kind);
  const nested = (symbol: DocumentSymbol): DocumentSymbol => ({
    ...symbol,
    kind: kindOf(symbol),
    children: symbol.children?.map(nested),
  });
  const flat = (symbol: DocumentSymbol, containerName?: string): SymbolInformation[] => [
    { name: symbol.name, kind: kindOf(symbol), location: { uri, range: symbol.range }, containerName },
    ...(symbol.children ?? []).flatMap((child) => flat(child, symbol.name)),
  ];
  return hierarchicalDocumentSymbolSupport ? symbols.map(nested) : symbols.flatMap((symbol) => flat(symbol));
}

/** What the related places add to the message becomes lines of it. */
function withoutRelated({ relatedInformation = [], ...diagnostic }: Diagnostic): Diagnostic {
  const said = typeof diagnostic.message === "string" ? diagnostic.message : diagnostic.message.value;
  const lines = relatedInformation
    .filter(({ message }) => !said.includes(message))
    .map(
      ({ location: { uri, range }, message }) =>
        `${basename(pathOf(uri) ?? uri)}:${range.start.line + 1}: ${message}`,
    );
  return { ...diagnostic, message: [said, ...lines].join("\n") };
}

export function fitDiagnostics(
  { uri, version, diagnostics }: PublishDiagnosticsParams,
  { textDocument }: ClientCapabilities,
): PublishDiagnosticsParams {
  const { relatedInformation, versionSupport } = textDocument?.publishDiagnostics ?? {};
  return {
    uri,
    version: versionSupport ? version : undefined,
    diagnostics: relatedInformation ? diagnostics : diagnostics.map(withoutRelated),
  };
}
