// The comparison of an import's type in pun with its real one, through the command and the plugin.
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "../project.js";
import { folder } from "../support.js";

const WARNING = "a.pun:1:19: warning: pun would pass `size` a value that its type forbids";

const FILES = {
  "tsconfig.json": '{ "compilerOptions": { "lib": ["es2022"] } }',
  "size.ts": "export type Size = bigint;",
  "a.ts": 'import type { Size } from "./size.js";\nexport const size = (n: Size): boolean => true;',
  "a.pun": 'import "./a.ts" { size : integer -> boolean } .\nproperty holds n . size n .',
};

test("a warning is repeated from the cache until the type changes, and the status stays 0", () => {
  const { run, write } = folder(FILES);
  // A new folder among the sources might hold more of them, and would make the first answer stale.
  const outside = folder({}).cwd;
  const cache = join(outside, "types");
  const check = () => run(["check", "--tests", "1"], { env: { PUN_CACHE_DIR: outside } });
  const written = () => readdirSync(cache).map((name) => statSync(join(cache, name)).ino);
  const first = check();
  expect(first).toMatchObject({ status: 0, stderr: expect.stringContaining(WARNING) });
  const entries = written();
  expect(check().stderr).toBe(first.stderr);
  expect(written()).toEqual(entries);
  write("size.ts", "export type Size = number;");
  expect(check()).toMatchObject({ status: 0, stderr: "" });
});

test("plain JavaScript is not compared", () => {
  const { cwd, run } = folder({
    "a.mjs": "export const size = (n) => true;",
    "a.pun": FILES["a.pun"].replace("a.ts", "a.mjs"),
  });
  expect(run(["check", "--tests", "1"], { env: { PUN_CACHE_DIR: join(cwd, "cache") } }).status).toBe(0);
  expect(existsSync(join(cwd, "cache/types"))).toBe(false);
});

test("the plugin warns, and the test passes", () => {
  const config = 'import { pun } from "pun-lang/vitest";\nexport default { plugins: [pun({ tests: 1 })] };';
  const { vitest } = project(["vitest", "pun-lang"], { ...FILES, "vitest.config.mjs": config });
  expect(vitest("run")).toEqual({ status: 0, output: expect.stringContaining(WARNING) });
});
