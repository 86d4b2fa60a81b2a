import { type ExtensionContext, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

let client: LanguageClient | undefined;

async function start(): Promise<void> {
  const path = workspace.getConfiguration("pun").get<string>("path") || "pun";
  // On Windows npm installs a command as a batch file, which only a shell can start.
  const shell = process.platform === "win32";
  client = new LanguageClient(
    "pun",
    "pun",
    { command: shell ? `"${path}"` : path, args: ["lsp"], options: { shell } },
    { documentSelector: ["file", "untitled"].map((scheme) => ({ language: "pun", scheme })) },
  );
  try {
    await client.start();
  } catch {
    void window.showErrorMessage("Cannot start `pun lsp`. Set pun.path to the place of the pun command.");
  }
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.dispose();
}

export function activate(context: ExtensionContext): Promise<void> {
  // Restarts take turns, so that quick changes to the setting leave one server.
  let started = start();
  context.subscriptions.push(
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("pun.path")) started = started.then(deactivate).then(start, start);
    }),
  );
  return started;
}
