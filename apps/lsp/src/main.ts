// The main thread only speaks the protocol. It never reads a program, so no program can block or kill it.
import {
  createConnection,
  type InitializeParams,
  TextDocumentSyncKind,
  TextDocuments,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { Analyst } from "./analysis/analyst.js";
import { LEGEND } from "./analysis/legend.js";
import { PropertyChecks } from "./properties/checks.js";
import { Publisher } from "./publisher.js";

const connection = createConnection(process.stdin, process.stdout);
const documents = new TextDocuments(TextDocument);
const analyst = new Analyst(documents);
const checks = new PropertyChecks(connection, documents);
const publisher = new Publisher(connection, analyst, checks);
let markdown = false;

const wholeNumber = (value: unknown, least: number): number | undefined =>
  typeof value === "number" && Number.isSafeInteger(value) && value >= least ? value : undefined;

connection.onInitialize(({ capabilities, initializationOptions }: InitializeParams) => {
  markdown = capabilities.textDocument?.hover?.contentFormat?.includes("markdown") ?? false;
  const { seed, tests }: { seed?: unknown; tests?: unknown } = initializationOptions ?? {};
  checks.options = { seed: wholeNumber(seed, 0) ?? checks.options.seed, tests: wholeNumber(tests, 1) };
  return {
    serverInfo: { name: "pun" },
    capabilities: {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
      hoverProvider: true,
      definitionProvider: true,
      completionProvider: {},
      documentSymbolProvider: true,
      documentFormattingProvider: true,
      semanticTokensProvider: { legend: LEGEND, full: true },
    },
  };
});

connection.onHover(({ textDocument, position }) =>
  analyst.ask("hover", textDocument.uri, position, markdown),
);
connection.onDefinition(({ textDocument, position }) =>
  analyst.ask("definition", textDocument.uri, position),
);
connection.onCompletion(({ textDocument, position }) =>
  analyst.ask("completions", textDocument.uri, position),
);
connection.onDocumentSymbol(({ textDocument }) => analyst.ask("symbols", textDocument.uri));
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

documents.listen(connection);
connection.listen();
