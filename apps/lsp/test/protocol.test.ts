import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Editor, range } from "./editor.js";

const INITIALIZE = { processId: null, rootUri: null, capabilities: {} };

test("only what comes between initialize and shutdown is served", async () => {
  const editor = Editor.launch();
  const { connection } = editor;
  const early = editor.open("early.pun", "n = missing .");
  await expect(editor.ask("hover", early)).rejects.toMatchObject({ code: -32002 });
  await expect(connection.sendRequest("shutdown")).rejects.toMatchObject({ code: -32002 });
  await connection.sendRequest("initialize", INITIALIZE);
  await expect(connection.sendRequest("initialize", INITIALIZE)).rejects.toMatchObject({ code: -32600 });
  expect(await editor.ask("hover", early)).toBeNull();
  const uri = editor.open("a.pun", "n = missing .");
  await editor.diagnostics(uri, 1);
  await connection.sendRequest("shutdown");
  editor.close(uri);
  await expect(editor.ask("hover", uri)).rejects.toMatchObject({ code: -32600 });
  await expect(connection.sendRequest("shutdown")).rejects.toMatchObject({ code: -32600 });
  expect(editor.published).toHaveLength(1);
  await connection.sendNotification("exit");
  expect(await editor.exited).toBe(0);
});

test.each([false, true])("exit without shutdown gives 1, if initialized is %s", async (initialized) => {
  const editor = initialized ? await Editor.start() : Editor.launch();
  await editor.connection.sendNotification("exit");
  expect(await editor.exited).toBe(1);
});

test("a client that declares nothing gets only what the first protocol had", async () => {
  const editor = await Editor.start({});
  const requests = [];
  editor.connection.onRequest((method) => void requests.push(method));
  expect(editor.offered).not.toHaveProperty("semanticTokensProvider");
  const uri = editor.open("a.pun", "data T = A .\nn = 1 .\nproperty p . n == 2 .");
  editor.save(uri);
  expect((await editor.diagnostics(uri, 1))[0]).not.toHaveProperty("relatedInformation");
  expect(editor.published[0]).not.toHaveProperty("version");
  expect(await editor.ask("documentSymbol", uri)).toMatchObject([
    { name: "T", kind: 10, location: { uri, range: range(0, 0, 12) } },
    { name: "A", kind: 9, containerName: "T" },
    { name: "n" },
    { name: "p" },
  ]);
  const kinds = (await editor.ask("completion", uri, 2, 13)).map(({ kind }) => kind);
  expect([kinds.includes(4), kinds.filter((kind) => kind > 18)]).toEqual([true, []]);
  expect(requests).toEqual([]);

  const [twice] = await editor.diagnostics(editor.open("b.pun", "data T = A .\ndata U = A ."), 1);
  expect(twice.message).toMatch(/\nb\.pun:1: .*first/);
});

test.each([
  ["link/a.pun", "../lib.pun"],
  ["link/../a.pun", "lib.pun"],
  ["a.pun", "link/../lib.pun"],
])("in %s, the import of %s follows the link", async (path, written) => {
  const editor = await Editor.start();
  editor.write("far/inner/other.txt", "");
  editor.write("far/lib.pun", "n = 1 .");
  symlinkSync("far/inner", join(editor.folder, "link"));
  const uri = editor.open(`${editor.uri(".")}/${path}`, `import "${written}" .\nm = n .`);
  await editor.diagnostics(uri, 0);
  expect((await editor.ask("definition", uri, 1, 4)).uri).toMatch(/\/far\/lib\.pun$/);
});
