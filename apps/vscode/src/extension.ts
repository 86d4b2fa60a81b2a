import { type ExtensionContext, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

let client: LanguageClient | undefined;

async function start(): Promise<void> {
  const settings = workspace.getConfiguration("pun");
  // A user can force the extension on in any workspace, whose own settings then count.
  const runJavaScript = workspace.isTrusted && settings.get("runJavaScript") === true;
  const path = settings.get<string>("path") || "pun";
  // On Windows npm installs a command as a batch file, which only a shell can start.
  const shell = process.platform === "win32";
  client = new LanguageClient(
    "pun",
    "pun",
    { command: shell ? `"${path}"` : path, args: ["lsp"], options: { shell } },
    {
      documentSelector: ["file", "untitled"].map((scheme) => ({ language: "pun", scheme })),
      initializationOptions: { runJavaScript },
    },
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
  // Restarts take turns, so that quick changes to the settings leave one server.
  let started = start();
  const restart = (): void => {
    started = started.then(deactivate).then(start, start);
  };
  context.subscriptions.push(
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("pun")) restart();
    }),
  );
  return started;
}
