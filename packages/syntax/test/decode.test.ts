import { describe, expect, test } from "vitest";
import { decode, parse, placeOf } from "../src/index.js";
import { moduleOf, source } from "./support.js";

const TEXT = `// “Größe” – 5 €
größe t =
  case t of
  ; Été -> case t of
    ; Été -> 1
  ; _ -> 2 .
`;

const WINDOWS = { "“": "\x93", "”": "\x94", "–": "\x96", "€": "\x80" };
const utf16 = (text) => Buffer.from(text, "utf16le");

describe("decode", () => {
  test.each([
    ["UTF-8", Buffer.from(TEXT)],
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${TEXT}`)],
    ["UTF-16LE", utf16(TEXT)],
    ["UTF-16LE with a mark", utf16(`\uFEFF${TEXT}`)],
    ["UTF-16BE", utf16(TEXT).swap16()],
    ["UTF-16BE with a mark", utf16(`\uFEFF${TEXT}`).swap16()],
    [
      "Windows-1252",
      Buffer.from(
        TEXT.replace(/[“”–€]/g, (sign) => WINDOWS[sign]),
        "latin1",
      ),
    ],
  ])("reads %s", (_, bytes) => expect(decode(bytes)).toEqual({ text: TEXT }));

  test("reads UTF-8 with a stray byte of Windows-1252", () => {
    const bytes = Buffer.concat([Buffer.from(TEXT), Buffer.from("// café", "latin1")]);
    expect(decode(bytes)).toEqual({ text: `${TEXT}// café` });
  });

  test("reads Windows-1252 in which two bytes happen to be UTF-8", () => {
    expect(decode(Buffer.from("// \x93CAFÉ\x94", "latin1"))).toEqual({ text: "// “CAFÉ”" });
  });

  test("reads an empty file", () => expect(decode(new Uint8Array())).toEqual({ text: "" }));

  test.each([
    ["an image", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"), "binary"],
    ["control characters", Buffer.alloc(100, 1), "binary"],
    ["half a UTF-16 unit", utf16("\uFEFFab").subarray(0, 5), "UTF-16 but is damaged"],
    ["a false UTF-8 mark", Buffer.from("efbbbfe9", "hex"), "UTF-8 but is damaged"],
    ["UTF-32", Buffer.from("fffe000061000000", "hex"), "UTF-32"],
    ["a huge file", Buffer.alloc(4 * 2 ** 20 + 1, 32), "limit of 4 MiB"],
  ])("refuses %s", (_, bytes, cause) => expect(decode(bytes).problem).toContain(cause));
});

describe.each([
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["CR", (text) => text.replaceAll("\n", "\r")],
  ["tabs", (text) => text.replaceAll("  ", "\t")],
  ["no-break spaces", (text) => text.replaceAll(" ", "\u00A0")],
  ["decomposed accents", (text) => text.normalize("NFD")],
  ["a byte-order mark", (text) => `\uFEFF${text}`],
  ["no final newline", (text) => text.trimEnd()],
])("a text with %s", (_, vary) => {
  test("has the same tree", () => {
    expect(moduleOf(vary(TEXT)).declarations).toEqual(moduleOf(TEXT).declarations);
  });

  test("has its errors in the same places", () => {
    const { diagnostics } = parse(source(vary("é = ) .\n\nété = ) .\n")));
    expect(diagnostics.map(({ labels }) => placeOf(labels[0].span))).toMatchObject([
      { line: 1, column: 5 },
      { line: 3, column: 7 },
    ]);
  });
});
