// An editor for the tests: it starts the built server as a process, and speaks the protocol to it.
import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { onTestFinished, vi } from "vitest";
import {
  type ClientCapabilities,
  createProtocolConnection,
  type Diagnostic,
  type PublishDiagnosticsParams,
  type Range,
} from "vscode-languageserver-protocol/node";

const SERVER = fileURLToPath(new URL("../dist/lsp.cjs", import.meta.url));

export const range = (line: number, start: number, end: number): Range => ({
  start: { line, character: start },
  end: { line, character: end },
});

/** Waits until an assertion holds. The limit is only there to end a test that has failed. */
export const eventually = <T>(assertion: () => T): Promise<T> =>
  vi.waitFor(assertion, { timeout: 90_000, interval: 10 });

const CAPABLE: ClientCapabilities = {
  textDocument: {
    publishDiagnostics: { relatedInformation: true, versionSupport: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true, symbolKind: { valueSet: [22] } },
    completion: { completionItemKind: { valueSet: [20, 21, 25] } },
    semanticTokens: { requests: { full: true }, tokenTypes: [], tokenModifiers: [], formats: ["relative"] },
  },
};

export class Editor {
  readonly folder = mkdtempSync(join(tmpdir(), "pun-lsp-"));
  readonly process = spawn(process.execPath, [SERVER], { stdio: ["pipe", "pipe", "inherit"] });
  readonly exited = new Promise<number | null>((resolve) => this.process.on("exit", resolve));
  readonly connection = createProtocolConnection(this.process.stdout, this.process.stdin);
  readonly published: PublishDiagnosticsParams[] = [];
  readonly log: string[] = [];
  private readonly versions = new Map<string, number>();

  /** It is closed when the test ends. */
  static launch(): Editor {
    const editor = new Editor();
    const { connection } = editor;
    onTestFinished(async () => {
      connection.dispose();
      editor.process.kill();
      await editor.exited;
      rmSync(editor.folder, { recursive: true });
    });
    connection.onNotification(
      "textDocument/publishDiagnostics",
      (params) => void editor.published.push(params),
    );
    connection.onNotification("window/logMessage", ({ message }) => void editor.log.push(message));
    connection.listen();
    return editor;
  }

  static async start(capabilities = CAPABLE, initializationOptions: unknown = { seed: 7, tests: 200 }) {
    const editor = Editor.launch();
    const { connection } = editor;
    const { capabilities: offered } = await connection.sendRequest<{ capabilities: object }>("initialize", {
      processId: null,
      rootUri: null,
      capabilities,
      initializationOptions,
    });
    await connection.sendNotification("initialized", {});
    return Object.assign(editor, { offered });
  }

  uri(name: string): string {
    return pathToFileURL(join(this.folder, name)).href;
  }

  write(name: string, contents: string | Uint8Array): string {
    mkdirSync(dirname(join(this.folder, name)), { recursive: true });
    writeFileSync(join(this.folder, name), contents);
    return this.uri(name);
  }

  /** Takes a URI, or a name in the folder. Nothing is written to the disk. */
  open(name: string, text: string): string {
    const uri = name.includes(":") ? name : this.uri(name);
    this.versions.set(uri, 1);
    void this.connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri, languageId: "pun", version: 1, text },
    });
    return uri;
  }

  edit(uri: string, text: string, range?: Range): void {
    const version = (this.versions.get(uri) ?? 0) + 1;
    this.versions.set(uri, version);
    void this.connection.sendNotification("textDocument/didChange", {
      textDocument: { uri, version },
      contentChanges: [{ text, range }],
    });
  }

  save(uri: string): void {
    void this.connection.sendNotification("textDocument/didSave", { textDocument: { uri } });
  }

  close(uri: string): void {
    this.versions.delete(uri);
    void this.connection.sendNotification("textDocument/didClose", { textDocument: { uri } });
  }

  ask<T>(method: string, uri: string, line = 0, character = 0): Promise<T> {
    return this.connection.sendRequest(`textDocument/${method}`, {
      textDocument: { uri },
      position: { line, character },
    });
  }

  /** Waits until the document's present version has this many diagnostics. */
  diagnostics(uri: string, count: number): Promise<Diagnostic[]> {
    return eventually(() => {
      const last = this.published.findLast((params) => params.uri === uri);
      if (
        last &&
        [undefined, this.versions.get(uri)].includes(last.version) &&
        last.diagnostics.length === count
      )
        return last.diagnostics;
      throw new Error(
        `Expected ${count} diagnostics, but the last were ${JSON.stringify(last)?.slice(0, 2000)}`,
      );
    });
  }
}
