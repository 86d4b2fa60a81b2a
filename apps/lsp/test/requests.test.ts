import { expect, test } from "vitest";
import type { CompletionItem, SemanticTokens, SemanticTokensLegend } from "vscode-languageserver-protocol";
import { Editor, range } from "./editor.js";

test("hover gives the type, beside errors, as code or as plain text", async () => {
  const text = "broken = ( .\r\nf 𝑥 _y_ = 𝑥 + length _y_ .";
  const rich = await Editor.start({ textDocument: { hover: { contentFormat: ["markdown"] } } });
  expect(await rich.ask("hover", rich.open("a.pun", text), 1, 24)).toEqual({
    range: range(1, 23, 26),
    contents: { kind: "markdown", value: "```pun\n_y_ : list a\n```" },
  });
  const plain = await Editor.start();
  const uri = plain.open("a.pun", text);
  expect(await plain.ask("hover", uri, 1, 0)).toMatchObject({
    contents: { kind: "plaintext", value: "f : integer -> list a -> integer" },
  });
  expect(await plain.ask("hover", uri, 1, 14)).toBeNull();
  expect(await plain.ask("hover", uri, 99, 99)).toBeNull();
  expect(await plain.ask("hover", plain.uri("closed.pun"))).toBeNull();
});

test("a function of the prelude is described on hover and in completions", async () => {
  const editor = await Editor.start({ textDocument: { hover: { contentFormat: ["markdown"] } } });
  const uri = editor.open("a.pun", "f p = fst p .");
  expect(await editor.ask("hover", uri, 0, 7)).toMatchObject({
    contents: { value: "```pun\nfst : (a, b) -> a\n```\n\nThe first of a pair." },
  });
  const items = await editor.ask<CompletionItem[]>("completion", uri, 0, 7);
  const documented = (name: string) => items.find(({ label }) => label === name)?.documentation;
  expect([documented("fst"), documented("f")]).toEqual(["The first of a pair.", undefined]);
});

test("go to definition finds locals, and names and files that are imported", async () => {
  const editor = await Editor.start();
  const lib = editor.write("lib.pun", "// 😀\ndata Box = Box [int] .");
  const uri = editor.open("main.pun", 'import "lib.pun" .\nf : int -> Box .\nf x = Box [abs x] .');
  const target = (line: number, character: number) => editor.ask("definition", uri, line, character);
  expect(await target(0, 10)).toEqual({ uri: lib, range: range(0, 0, 0) });
  expect(await target(1, 0)).toEqual({ uri, range: range(2, 0, 1) });
  expect(await target(1, 12)).toEqual({ uri: lib, range: range(1, 5, 8) });
  expect(await target(2, 7)).toEqual({ uri: lib, range: range(1, 11, 14) });
  expect(await target(2, 15)).toEqual({ uri, range: range(2, 2, 3) });
  expect(await target(2, 12)).toBeNull();
});

test("completion offers what is in scope, and replaces a whole dashed name", async () => {
  const editor = await Editor.start();
  const uri = editor.open("a.pun", 'is-big n = n > 9 . // is\nf 𝑥 = if is-\nimport "is');
  const complete = (line: number, character: number) =>
    editor.ask<CompletionItem[]>("completion", uri, line, character);
  const items = await complete(1, 13);
  expect(items.find(({ label }) => label === "is-big")).toMatchObject({
    detail: "is-big : integer -> boolean",
    textEdit: { range: range(1, 10, 13), newText: "is-big" },
  });
  const labels = items.map(({ label }) => label);
  expect(labels).toEqual(expect.arrayContaining(["𝑥", "foldr", "Just", "then"]));
  expect(labels).not.toContain("n");
  expect((await complete(1, 10))[0].textEdit).toMatchObject({ range: range(1, 10, 10) });
  expect(await complete(0, 24)).toEqual([]);
  expect(await complete(2, 10)).toEqual([]);
});

test("symbols list the declarations that parse", async () => {
  const editor = await Editor.start();
  const uri = editor.open(
    "a.pun",
    "data T = A | B .\nbad = ( .\nn = 1 .\nf x = x + n .\nproperty p x . f x > x .",
  );
  expect(await editor.ask("documentSymbol", uri)).toMatchObject([
    { name: "T", kind: 10, children: [{ name: "A" }, { name: "B" }] },
    { name: "n", kind: 14 },
    {
      name: "f",
      kind: 12,
      detail: "f : integer -> integer",
      range: range(3, 0, 13),
      selectionRange: range(3, 0, 1),
    },
    { name: "p", kind: 7, detail: "property p (x : integer)" },
  ]);
});

test("formatting keeps line endings, and leaves alone what is tidy or does not parse", async () => {
  const editor = await Editor.start();
  const edits = (name: string, text: string) => editor.ask("formatting", editor.open(name, text));
  expect(await edits("a.pun", "a=1.\r\nf 𝑥=𝑥.")).toEqual([
    {
      range: { start: { line: 0, character: 0 }, end: { line: 1, character: 8 } },
      newText: "a = 1 .\r\nf 𝑥 = 𝑥 .\r\n",
    },
  ]);
  expect(await edits("b.pun", "a = 1 .\n")).toEqual([]);
  expect(await edits("c.pun", "a=(1.")).toEqual([]);
});

test("semantic tokens tell names apart by what they mean", async () => {
  const editor = await Editor.start();
  const lines = [
    "data T a = T [a] . // 😀",
    "f 𝑥 = T [abs 𝑥 + 1] .",
    "data R = { if : Float } .",
    "g r = (r.if, 0.5, 'a') .",
  ];
  const { data } = await editor.ask<SemanticTokens>(
    "semanticTokens/full",
    editor.open("a.pun", lines.join("\r\n")),
  );
  const { legend } = (editor.offered as { semanticTokensProvider: { legend: SemanticTokensLegend } })
    .semanticTokensProvider;
  const tokens: string[] = [];
  for (let index = 0, line = 0, start = 0; index < data.length; index += 5) {
    const [down, across, length, type, declares] = data.slice(index, index + 5);
    line += down;
    start = down > 0 ? across : start + across;
    tokens.push(
      `${lines[line].slice(start, start + length)} ${legend.tokenTypes[type]}${declares ? "!" : ""}`,
    );
  }
  expect(tokens.join(", ")).toBe(
    "data keyword, T type!, a typeParameter!, = operator, T enumMember!, a typeParameter, // 😀 comment, " +
      "f function!, 𝑥 parameter!, = operator, T enumMember, abs function, 𝑥 parameter, + operator, 1 number, " +
      "data keyword, R type!, = operator, if property!, : operator, Float type, " +
      "g function!, r parameter!, = operator, r parameter, if property, 0.5 number, 'a' string",
  );
});

const LINE = "data Line = { sku : String, price : Float } .";

test("a dot brings up fields, but nothing where it may be a full stop", async () => {
  const editor = await Editor.start();
  expect(editor.offered).toMatchObject({ completionProvider: { triggerCharacters: ["."] } });
  editor.write("lib.pun", LINE);
  const uri = editor.open("a.pun", "");
  const after = async (line: string, triggerKind = 2) => {
    editor.edit(uri, `import "lib.pun" .\n${line}\nnext = 1 .`);
    const items = await editor.connection.sendRequest<CompletionItem[]>("textDocument/completion", {
      textDocument: { uri },
      position: { line: 1, character: line.length },
      context: { triggerKind },
    });
    return items.map(({ detail }) => detail);
  };
  const fields = ["sku : String", "price : Float"];
  expect(await after("f (l : Line) = if l.")).toEqual(fields);
  expect(await after("f l = l.", 1)).toEqual(fields);
  expect(await after('l = { sku: "a", p', 1)).toEqual(["price : Float"]);
  for (const line of ["f l = l.", "f (l : Line) = l .", "n = 1.", "f = \\l.", 's = "l.', "// l."])
    expect(await after(line), line).toEqual([]);
});

test("a field leads to its declaration, and is a symbol", async () => {
  const editor = await Editor.start();
  const uri = editor.open("a.pun", `${LINE}\nf { sku } l = (sku, l.price) .\ntype Cart = list Line .`);
  expect(await editor.ask("definition", uri, 1, 4)).toEqual({ uri, range: range(0, 14, 17) });
  expect(await editor.ask("definition", uri, 1, 15)).toEqual({ uri, range: range(1, 4, 7) });
  expect(await editor.ask("definition", uri, 1, 23)).toEqual({ uri, range: range(0, 28, 33) });
  expect(await editor.ask("documentSymbol", uri)).toMatchObject([
    {
      name: "Line",
      kind: 23,
      children: [{ detail: "sku : String", kind: 8, range: range(0, 14, 26) }, { name: "price" }],
    },
    { name: "f" },
    { name: "Cart", detail: "type Cart = list Line" },
  ]);
});
