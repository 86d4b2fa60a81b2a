import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { printType, survey } from "../src/index.js";
import { prelude, preludeDefinition } from "../src/load-prelude.js";
import { OVERLOADED } from "../src/prelude.js";
import { DESCRIPTIONS } from "../src/survey/descriptions.js";

const REFERENCE = fileURLToPath(new URL("../../../docs/language/prelude.md", import.meta.url));

test("each function of the prelude is described once, and nothing else is", () => {
  const described = Object.values(DESCRIPTIONS).flatMap(Object.keys);
  expect(described.sort()).toEqual([...prelude().scope.values.keys()].sort());
});

function row([name, description]) {
  const number = { arithmetic: "N", order: "O" }[OVERLOADED.get(name)] ?? "integer";
  const type = printType(preludeDefinition(name).type).replaceAll("integer", number);
  return `| \`${name}\` | \`${type}\` | ${description} |\n`;
}

/** As the formatter lays a table out. */
function aligned(table) {
  const rows = table
    .trimEnd()
    .split("\n")
    .map((line) => line.slice(2, -2).split(" | "));
  const widths = rows[0].map((_, at) => Math.max(...rows.map((cells) => cells[at].length)));
  const padded = (cells, row) => cells.map((cell, at) => cell.padEnd(widths[at], row === 1 ? "-" : " "));
  return rows.map((cells, row) => `| ${padded(cells, row).join(" | ")} |\n`).join("");
}

test("the reference has the inferred types and the descriptions (`vitest -u` writes them)", async () => {
  let page = readFileSync(REFERENCE, "utf8");
  for (const [heading, section] of Object.entries(DESCRIPTIONS)) {
    const place = new RegExp(`(^## ${heading}\\n[^|#]*)(?:\\|.*\\n)+`, "m");
    expect(page).toMatch(place);
    const rows = Object.entries(section).map(row).join("");
    page = page.replace(
      place,
      (_, before) => before + aligned(`| Function | Type | Gives |\n| --- | --- | --- |\n${rows}`),
    );
  }
  await expect(page).toMatchFileSnapshot(REFERENCE);
});

test("a name has the description only where it means the prelude's function", () => {
  const text = "length xs = 0 . f id = (length (id 1), chr 1, sort [0.5]) .";
  const described = survey({ name: "a.pun", text })
    .mentions()
    .flatMap(({ meaning: { name, description } }) => (description ? [[name, description]] : []));
  expect(described).toEqual([
    ["chr", DESCRIPTIONS.Text.chr],
    ["sort", DESCRIPTIONS["Lists and strings"].sort],
  ]);
});
