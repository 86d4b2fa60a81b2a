// The main thread only speaks the protocol. It never reads a program, so no program can block or kill it.
import { Processes } from "@pun-lang/node";
import {
  type ClientCapabilities,
  CompletionTriggerKind,
  type InitializeParams,
  TextDocumentSyncKind,
  TextDocuments,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { Analyst } from "./analysis/analyst.js";
import { LEGEND } from "./analysis/legend.js";
import { fitCompletions, fitDiagnostics, fitSymbols, prefersMarkdown } from "./capabilities.js";
import { connect } from "./lifecycle.js";
import { PropertyChecks } from "./properties/checks.js";
import { Publisher } from "./publisher.js";

const connection = connect();
const documents = new TextDocuments(TextDocument);
const analyst = new Analyst(documents);
const checks = new PropertyChecks(connection, documents);
const publisher = new Publisher(
  (params) => void connection.sendDiagnostics(fitDiagnostics(params, client)),
  analyst,
  checks,
);
let client: ClientCapabilities = {};

const wholeNumber = (value: unknown, least: number): number | undefined =>
  typeof value === "number" && Number.isSafeInteger(value) && value >= least ? value : undefined;

connection.onInitialize(({ capabilities, initializationOptions }: InitializeParams) => {
  client = capabilities;
  const { seed, tests, runJavaScript }: Readonly<Record<string, unknown>> = initializationOptions ?? {};
  checks.options = { seed: wholeNumber(seed, 0) ?? checks.options.seed, tests: wholeNumber(tests, 1) };
  checks.runsJavaScript = runJavaScript === true;
  return {
    serverInfo: { name: "pun" },
    capabilities: {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
      hoverProvider: true,
      definitionProvider: true,
      completionProvider: { triggerCharacters: ["."] },
      documentSymbolProvider: true,
      documentFormattingProvider: true,
      semanticTokensProvider: client.textDocument?.semanticTokens && { legend: LEGEND, full: true },
    },
  };
});

connection.onHover(({ textDocument, position }) =>
  analyst.ask("hover", textDocument.uri, position, prefersMarkdown(client)),
);
connection.onDefinition(({ textDocument, position }) =>
  analyst.ask("definition", textDocument.uri, position),
);
connection.onCompletion(async ({ textDocument, position, context }) => {
  const prompted = context?.triggerKind === CompletionTriggerKind.TriggerCharacter;
  const items = await analyst.ask("completions", textDocument.uri, position, prompted);
  return items && fitCompletions(items, client);
});
connection.onDocumentSymbol(async ({ textDocument: { uri } }) => {
  const symbols = await analyst.ask("symbols", uri);
  return symbols && fitSymbols(symbols, uri, client);
});
connection.onDocumentFormatting(({ textDocument }) => analyst.ask("formatting", textDocument.uri));
connection.languages.semanticTokens.on(
  async ({ textDocument }) => (await analyst.ask("semanticTokens", textDocument.uri)) ?? { data: [] },
);

documents.onDidChangeContent(({ document }) => publisher.changed(document.uri, document.version));
documents.onDidSave(({ document }) => publisher.saved(document.uri));
documents.onDidClose(({ document }) => publisher.closed(document.uri));

connection.onShutdown(async () => {
  publisher.stop();
  await analyst.stop();
});

const processes = new Processes();
process.on("exit", () => processes.close());

documents.listen(connection);
connection.listen();
