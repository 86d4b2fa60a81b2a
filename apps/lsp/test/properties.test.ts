import { expect, test } from "vitest";
import { Editor, eventually, range } from "./editor.js";

/** A true property is never done with this many tests. */
const ENDLESS = { seed: 7, tests: Number.MAX_SAFE_INTEGER };
const TRUE = "property holds (xs : list integer) . reverse (reverse xs) == xs .";

const logged = (editor: Editor, line: string) => eventually(() => expect(editor.log).toContain(line));

test("a save puts a counterexample on its property, and an edit takes it away", async () => {
  const editor = await Editor.start();
  const uri = editor.open("a.pun", `${TRUE}\nproperty 𝑠ub m n . m - n == n - m .`);
  await editor.diagnostics(uri, 0);
  expect(editor.log).toEqual([]);
  editor.save(uri);
  const [finding] = await editor.diagnostics(uri, 1);
  expect(finding).toMatchObject({
    severity: 1,
    range: range(1, 9, 13),
    relatedInformation: [{ location: { uri, range: range(1, 20, 34) } }],
  });
  expect(finding.message).toMatch(
    /^Fails for m = 0, n = 1\nm - n == n - m is false: left is -1, right is 1\nAfter \d+ tests?, with --seed 7$/,
  );
  editor.edit(uri, " ", range(0, 0, 0));
  await editor.diagnostics(uri, 0);
});

test("errors, endless loops and impossible preconditions are told apart, and deep recursion passes", async () => {
  const editor = await Editor.start();
  const uri = editor.open(
    "a.pun",
    `loop n = if n > 0 then loop n else true .
depth n = if n == 0 then 0 else 1 + depth (n - 1) .
property deep . depth 200000 == 200000 .
property divides n . n / n == 1 .
property ends n . loop n .
property never (b : boolean) . b && not b ==> false .`,
  );
  editor.save(uri);
  const findings = await editor.diagnostics(uri, 3);
  expect(findings.map(({ severity, message }) => [severity, String(message).split("\n")[0]])).toEqual([
    [1, "Fails with an error for n = 0"],
    [1, "Does not finish for n = 1"],
    [2, "Gave up: too few inputs could be tested"],
  ]);
});

test("a counterexample outlasts the opening of an import, but not its edit, and returns with its save", async () => {
  const editor = await Editor.start();
  editor.write("lib.pun", "limit = 3 .");
  const main = editor.open("main.pun", 'import "lib.pun" . property small n . n < limit .');
  editor.save(main);
  expect((await editor.diagnostics(main, 1))[0].message).toContain("n = 3");
  const lib = editor.open("lib.pun", "limit = 3 .");
  await editor.diagnostics(lib, 0);
  await editor.ask("hover", main);
  await editor.diagnostics(main, 1);
  editor.edit(lib, "limit = 4 .");
  await editor.diagnostics(main, 0);
  editor.edit(lib, "limit = 5 .");
  editor.save(lib);
  expect((await editor.diagnostics(main, 1))[0].message).toContain("n = 5");
});

test.each<[string, (editor: Editor, main: string) => void]>([
  ["an edit", (editor, main) => editor.edit(main, " ", range(0, 0, 0))],
  ["an edit of an import", (editor) => editor.edit(editor.open("lib.pun", "one = 1 ."), "one = 2 .")],
  ["a change to an import on the disk", (editor) => editor.write("lib.pun", "one = 22 .")],
  ["closing the file", (editor, main) => editor.close(main)],
])("%s cancels a check, which leaves the server free meanwhile", async (_, change) => {
  const editor = await Editor.start(undefined, ENDLESS);
  editor.write("lib.pun", "one = 1 .");
  const main = editor.open("main.pun", `import "lib.pun" .\nproperty wrong . one == 0 .\n${TRUE}`);
  editor.save(main);
  await editor.diagnostics(main, 1);
  expect(await editor.ask("hover", main, 1, 18)).toMatchObject({ contents: { value: "one : integer" } });
  change(editor, main);
  await logged(editor, `Cancelled the check of ${main}`);
  await editor.diagnostics(main, 0);
});

test("a third check waits for one of two to end", async () => {
  const editor = await Editor.start(undefined, ENDLESS);
  const uris = ["a.pun", "b.pun", "c.pun"].map((name) => editor.open(name, TRUE));
  for (const uri of uris.slice(0, 2)) {
    editor.save(uri);
    await logged(editor, `Started the check of ${uri}`);
  }
  editor.save(uris[2]);
  await editor.ask("hover", uris[2]);
  editor.close(uris[0]);
  await logged(editor, `Started the check of ${uris[2]}`);
  expect(editor.log.slice(2)).toEqual([
    `Cancelled the check of ${uris[0]}`,
    `Started the check of ${uris[2]}`,
  ]);
});

test("an editor that shows progress hears a check begin and end", async () => {
  const editor = await Editor.start({ window: { workDoneProgress: true } });
  const kinds: string[] = [];
  editor.connection.onRequest("window/workDoneProgress/create", () => null);
  editor.connection.onNotification("$/progress", ({ value }) => void kinds.push(value.kind));
  editor.save(editor.open("a.pun", TRUE));
  await eventually(() => expect([kinds[0], kinds.at(-1)]).toEqual(["begin", "end"]));
});

test.each<[string, number, (editor: Editor) => Promise<unknown>]>([
  [
    "shutdown and exit",
    0,
    ({ connection }) => connection.sendRequest("shutdown").then(() => connection.sendNotification("exit")),
  ],
  ["the loss of its editor", 1, async ({ process }) => process.stdin.end()],
])("in the middle of a check, %s ends the server with status %i", async (_, status, end) => {
  const editor = await Editor.start(undefined, ENDLESS);
  const uri = editor.open("a.pun", `property wrong . false .\n${TRUE}`);
  editor.save(uri);
  await editor.diagnostics(uri, 1);
  await end(editor);
  expect(await editor.exited).toBe(status);
});
