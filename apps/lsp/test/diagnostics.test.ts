import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Editor, range } from "./editor.js";

const IMPORTER = 'import "lib.pun" .\ntwo = one + 1 .';

describe("as one types", () => {
  test.each(["never-saved.pun", "untitled:Untitled-1"])(
    "errors and warnings come and go in %s",
    async (name) => {
      const editor = await Editor.start();
      const uri = editor.open(name, "size xs = lenght xs .");
      expect(await editor.diagnostics(uri, 1)).toMatchObject([
        { severity: 1, range: range(0, 10, 16), message: expect.stringContaining("Did you mean `length`?") },
      ]);
      editor.edit(uri, "length", range(0, 10, 16));
      await editor.diagnostics(uri, 0);
      editor.edit(uri, "first xs = case xs of ; x :: _ -> x .");
      expect(await editor.diagnostics(uri, 1)).toMatchObject([{ severity: 2 }]);
      editor.close(uri);
      await editor.diagnostics(uri, 0);
    },
  );

  test.each(["\n", "\r\n", "\r"])("places count UTF-16 units, with lines that end in %j", async (end) => {
    const editor = await Editor.start();
    const uri = editor.open("a.pun", `// 😀${end}f 𝑥 𝑦 = 𝑥 + 𝑦 .${end}`);
    await editor.diagnostics(uri, 0);
    editor.edit(uri, "𝑧", range(1, 15, 17));
    expect(await editor.diagnostics(uri, 1)).toMatchObject([
      { range: range(1, 15, 17), message: expect.stringContaining("`𝑧`") },
    ]);
  });

  test("a burst of edits ends with the diagnostics of the last", async () => {
    const editor = await Editor.start();
    const uri = editor.open("a.pun", "");
    for (const [index, letter] of [..."n = 1 + missing ."].entries())
      editor.edit(uri, letter, range(0, index, index));
    expect(await editor.diagnostics(uri, 1)).toMatchObject([{ range: range(0, 8, 15) }]);
  });
});

describe("imports", () => {
  test("an open file hides the one on the disk, until it is closed", async () => {
    const editor = await Editor.start();
    editor.write("lib.pun", "one = 1 .");
    const main = editor.open("main.pun", IMPORTER);
    await editor.diagnostics(main, 0);
    const lib = editor.open("lib.pun", "one = 1 .");
    editor.edit(lib, "true", range(0, 6, 7));
    expect(await editor.diagnostics(main, 1)).toMatchObject([{ range: range(1, 6, 9) }]);
    editor.close(lib);
    await editor.diagnostics(main, 0);
  });

  test("a file is followed as it is made, changed and removed on the disk", async () => {
    const editor = await Editor.start();
    const main = editor.open("main.pun", IMPORTER);
    expect((await editor.diagnostics(main, 1))[0].message).toContain("there is no such file");
    editor.write("lib.pun", "one = 1 .");
    await editor.diagnostics(main, 0);
    editor.write("lib.pun", "one = true .");
    await editor.diagnostics(main, 1);
    editor.write("lib.pun", Buffer.from("\uFEFFone = 1 .", "utf16le"));
    await editor.diagnostics(main, 0);
    rmSync(join(editor.folder, "lib.pun"));
    await editor.diagnostics(main, 1);
  });

  test("an error two files away is shown at the import", async () => {
    const editor = await Editor.start();
    editor.write("lib.pun", 'import "deep/zero.pun" . one = zero + 1 .');
    const zero = editor.write("deep/zero.pun", "\nzero = nil .");
    expect(await editor.diagnostics(editor.open("main.pun", IMPORTER), 1)).toMatchObject([
      {
        range: range(0, 0, 18),
        message: "Error in zero.pun: Unknown name `nil`",
        relatedInformation: [{ location: { uri: zero, range: range(1, 7, 10) } }],
      },
    ]);
  });

  test("a file is the same however its URI is encoded, or through a link", async () => {
    const editor = await Editor.start();
    editor.write("é #1+/other.pun", "");
    symlinkSync(join(editor.folder, "é #1+"), join(editor.folder, "link"), "junction");
    const lib = editor.open(`${editor.uri(".")}/%c3%a9%20%231%2B/%6Cib.pun`, "one = 1 .");
    for (const name of ["é #1+/main.pun", "link/linked.pun"]) {
      const main = editor.open(name, IMPORTER);
      await editor.diagnostics(main, 0);
      expect(await editor.ask("definition", main, 1, 7)).toEqual({ uri: lib, range: range(0, 0, 3) });
    }
  });

  test("what cannot be imported says why", async () => {
    const editor = await Editor.start();
    editor.write("lib.pun", 'import "main.pun" . one = 1 .');
    const why = async (name: string, text: string) =>
      (await editor.diagnostics(editor.open(name, text), 1))[0].message;
    expect(await why("main.pun", IMPORTER)).toContain("cycle");
    expect(await why("untitled:1", IMPORTER)).toContain("until it is saved");
    expect(await why("folder.pun", 'import "." .')).toContain("it is a folder");
  });
});

test.each([
  ["deep brackets", `n = ${"(".repeat(50_000)}1${")".repeat(50_000)} .`, 1],
  ["deep terms within the limit", `n = ${"\\x -> ".repeat(990)}1 .`, 0],
  ["too long a text", "n = 1 .\n".repeat(600_000), 1],
  ["many errors", Array.from({ length: 1200 }, (_, n) => `n${n} = 1 + true .\n`).join(""), 1000],
  ["a type that explodes", `n = let d x = (x, x) in ${"d (".repeat(40)}1${")".repeat(40)} .`, 1],
])("the server outlives %s", async (_, text, count) => {
  const editor = await Editor.start();
  const uri = editor.open("a.pun", text);
  await editor.diagnostics(uri, count);
  for (const method of ["hover", "completion", "documentSymbol"]) await editor.ask(method, uri, 0, 1);
  editor.edit(uri, "n = 1 .");
  expect(await editor.ask("hover", uri)).toMatchObject({ contents: { value: "n : integer" } });
});

test("an edit rescues a file whose imports are too much to analyse", async () => {
  const editor = await Editor.start();
  const dense = Array.from({ length: 140 }, (_, n) => `n${n} = [${"1,".repeat(5000)}1] .\n`).join("");
  const names = ["a.pun", "b.pun", "c.pun", "d.pun", "e.pun"];
  for (const name of names) editor.write(name, dense);
  const uri = editor.open("main.pun", names.map((name) => `import "${name}" .\n`).join(""));
  editor.edit(uri, "n = missing .");
  expect((await editor.diagnostics(uri, 1))[0].message).toContain("Unknown name `missing`");
});
