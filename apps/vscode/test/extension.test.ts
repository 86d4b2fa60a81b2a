import { expect, test, vi } from "vitest";
import { activate } from "../src/extension.js";

const editor = vi.hoisted(() => ({ isTrusted: false, settings: {}, started: [], grant() {} }));

vi.mock("vscode", () => ({
  window: {},
  workspace: {
    get isTrusted() {
      return editor.isTrusted;
    },
    getConfiguration: () => ({ get: (name) => editor.settings[name] }),
    onDidChangeConfiguration() {},
    onDidGrantWorkspaceTrust(grant) {
      editor.grant = grant;
    },
  },
}));

vi.mock("vscode-languageclient/node", () => ({
  LanguageClient: class {
    constructor(_id, _name, _server, { initializationOptions }) {
      editor.started.push(initializationOptions.runJavaScript);
    }
    start() {}
    isRunning() {}
  },
}));

test.each([
  [true, [false, true]],
  [undefined, [false, false]],
])("with the setting %s, JavaScript runs before and after trust as %j", async (runJavaScript, expected) => {
  Object.assign(editor, { isTrusted: false, settings: { runJavaScript }, started: [] });
  await activate({ subscriptions: [] });
  editor.isTrusted = true;
  editor.grant();
  await vi.waitFor(() => expect(editor.started).toEqual(expected));
});
