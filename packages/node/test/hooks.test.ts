import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Cache } from "../src/hooks/cache.js";

function folderWith(files: Record<string, string>): string {
  const folder = mkdtempSync(join(tmpdir(), "pun-hooks-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

test("the cache computes again what is damaged, from another build, or could not be written", () => {
  const folder = folderWith({ old: "1", new: "2" });
  let count = 0;
  const get = (maker: string, place = "cache") =>
    new Cache(join(folder, maker), join(folder, place)).get(["key"], () => ++count);
  expect([get("old"), get("old"), get("new"), get("old", "new"), get("old", "new")]).toEqual([1, 1, 2, 3, 4]);
  for (const name of readdirSync(join(folder, "cache"), { recursive: true, encoding: "utf8" }))
    if (statSync(join(folder, "cache", name)).isFile()) truncateSync(join(folder, "cache", name), 64);
  expect([get("old"), get("old")]).toEqual([5, 5]);
});

test("the hooks instrument ES modules, cycles and CommonJS, but for the files left alone", () => {
  const folder = folderWith({
    "a.mjs": 'import "./b.mjs"; export function a(n) { return n < 1 }',
    "b.mjs": 'import { a } from "./a.mjs"; import "./c.cjs"; import "./alone.cjs"; a(0);',
    "c.cjs": "exports.c = 1 < 2;",
    "alone.cjs": "",
    "main.mjs": `
      import { Cache, instrumentModules } from ${JSON.stringify(new URL("../dist/hooks/index.js", import.meta.url))};
      instrumentModules({
        cache: new Cache("main.mjs", "cache"),
        leavesAlone: (path) => path.endsWith("alone.cjs"),
        onInstrumented: (path) => console.log(path.slice(-5)),
      });
      await import("./a.mjs");`,
  });
  const output = execFileSync(process.execPath, ["main.mjs"], { cwd: folder, encoding: "utf8" });
  expect(output.trim().split("\n")).toEqual(["a.mjs", "b.mjs", "c.cjs"]);
});
