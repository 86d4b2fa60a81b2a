import { runInThisContext } from "node:vm";
import { expect, test } from "vitest";
import { installProbes, instrument } from "../src/index.js";

const MODULE = `
  __vite_ssr_import__("/home/someone/project/other.ts");
  const Zone = (function (zone) { zone.Home = "home"; return zone; })({});
  const SIZES = ["small"];
  test("a title of several words", () => "inside");`;

test.each([
  ["vitest", `"use strict"; async (__vite_ssr_import__) => {{${MODULE}}}`],
  ["jest", `({ "Object.<anonymous>": function (module) {${MODULE}} });`],
])("a module that %s has wrapped keeps its own literals, without paths and titles", (_, text) => {
  const probes = installProbes();
  const { id, code } = instrument(text, "script");
  runInThisContext(code);
  expect(probes.literalsOf(id).top.strings.filter((one) => !one.startsWith("Object"))).toEqual([
    "home",
    "small",
  ]);
});
