import { readdirSync, readFileSync } from "node:fs";
import { posix, sep } from "node:path";
import { expect, test } from "vitest";

const SOURCE = new URL("../src/", import.meta.url);

/** These layers serve any caller, so they must know nothing of pun's programs, types and terms. */
const GENERAL = ["input", "problem.ts", "draw", "edit", "search", "shrink"];
const LAYERS = [...GENERAL, "terms", "narrow", "goal", "arbitrary", "index.ts", "internal.ts"];

const layerOf = (file) => file.split("/")[0];
const rankOf = (file) => LAYERS.indexOf(layerOf(file));

const FILES = readdirSync(SOURCE, { recursive: true })
  .map((file) => file.replaceAll(sep, "/"))
  .filter((file) => file.includes("."));

/** This finds each import and each export from another module, whether it is of values, of types or dynamic. */
const IMPORT = /^(?:import|export) (type )?[^;"]*\bfrom "([^"]+)"|\bimport[ (]"([^"]+)"/gm;

const IMPORTS = FILES.flatMap((file) =>
  Array.from(readFileSync(new URL(file, SOURCE), "utf8").matchAll(IMPORT), ([, type, from, bare]) => {
    const name = from ?? bare;
    const isPackage = !name.startsWith(".");
    const target = isPackage ? name : posix.join(posix.dirname(file), name).replace(/\.js$/, ".ts");
    return { file, target, isPackage, isType: type !== undefined };
  }),
);

test("every file lies in a layer", () => {
  expect([...new Set(FILES.map(layerOf))].sort()).toEqual(LAYERS.toSorted());
});

test("each layer imports only from itself and those before it", () => {
  // A problem's extras plug into the general layers, so `problem.ts` has to name their types, though none of their code.
  const namesAnExtra = ({ file, target, isType }) =>
    file === "problem.ts" && isType && GENERAL.includes(layerOf(target));
  const inner = IMPORTS.filter(({ isPackage }) => !isPackage);
  expect(inner.filter(({ target }) => !FILES.includes(target))).toEqual([]);
  expect(inner.filter((one) => rankOf(one.target) > rankOf(one.file) && !namesAnExtra(one))).toEqual([]);
});

test("the general layers use no package but the interpreter's values and a parser of regular expressions", () => {
  const used = IMPORTS.filter(({ file, isPackage }) => isPackage && GENERAL.includes(layerOf(file)));
  expect([...new Set(used.map(({ target }) => target))].sort()).toEqual([
    "@eslint-community/regexpp",
    "@pun-lang/interpreter",
    "@pun-lang/interpreter/internal",
  ]);
});

test("only the arbitraries use fast-check", () => {
  const users = IMPORTS.filter(({ target }) => target === "fast-check").map(({ file }) => layerOf(file));
  expect([...new Set(users)]).toEqual(["arbitrary"]);
});
