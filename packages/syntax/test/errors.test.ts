import { describe, expect, test } from "vitest";
import { errorAt, parse, renderDiagnostic } from "../src/index.js";
import { MISTAKES } from "./mistakes.js";
import { rendered, source } from "./support.js";

test.each(Object.keys(MISTAKES))("each mistake among the %s gets one error", async (group) => {
  const entries = Object.entries(MISTAKES[group]).map(([name, text]) => {
    const { diagnostics } = parse(source(text));
    expect(diagnostics, name).toHaveLength(1);
    return `===== ${name}\n${text.replaceAll("\u001b", "␛")}\n-----\n${rendered(diagnostics)}\n`;
  });
  await expect(entries.join("\n")).toMatchFileSnapshot(`snapshots/${group}.txt`);
});

describe("a rendered diagnostic", () => {
  const render = (text, start, end, paint?) =>
    renderDiagnostic(errorAt({ source: source(text), start, end }, "Title", "here"), paint);

  test("keeps the marks under their text after tabs and accents", () => {
    expect(render("\te\u0301 = x", 6, 7).split("\n")).toEqual([
      "test.pun:1:6: error: Title",
      " 1 |     e\u0301 = x",
      "   |         ^ here",
    ]);
  });

  test("leaves out the middle of a tall span", () => {
    const rows = render("a\r\nb\r\nc\r\nd\r\ne\r\nf", 0, 16).split("\n");
    expect(rows.filter((row) => !row.includes("^")).slice(1)).toEqual([
      " 1 | a",
      " 2 | b",
      " 3 | c",
      "   | …",
      " 6 | f",
    ]);
  });

  test("shows only the surroundings of a span on a long line", () => {
    const [, row] = render(`${"a".repeat(5000)}X${"b".repeat(5000)}`, 5000, 5001).split("\n");
    expect(row).toBe(` 1 | …${"a".repeat(40)}X${"b".repeat(40)}…`);
  });

  test("is painted by role", () => {
    expect(render("x", 0, 1, (role, text) => `<${role}:${text}>`)).toContain("<error:^> here");
  });
});
