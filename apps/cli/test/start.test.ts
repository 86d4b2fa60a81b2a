import { existsSync, readdirSync } from "node:fs";
import Module from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder } from "./support.js";

test("a check fills Node's compile cache where there is one, and imported code is not told of it", () => {
  const { cwd, run } = folder({
    "a.mjs": 'export const told = "NODE_COMPILE_CACHE" in process.env;',
    "a.pun": 'import "./a.mjs" { told : boolean } .\nproperty p . not told .',
  });
  const env = { PUN_CACHE_DIR: join(cwd, "cache"), NODE_COMPILE_CACHE: undefined };
  expect(run(["check"], { env }).status).toBe(0);
  const cache = join(cwd, "cache/node");
  const isFilled =
    existsSync(cache) &&
    readdirSync(cache, { recursive: true, withFileTypes: true }).some((one) => one.isFile());
  expect(isFilled).toBe("enableCompileCache" in Module);
});

test("a check of one test has as deep a stack as any other", () => {
  const { run } = folder({
    "a.pun": "count n = if n == 0 then 0 else 1 + count (n - 1) . property p . count 50000 == 50000 .",
  });
  const { stdout } = run(["check", "--tests", "1", "--reporter", "json"]);
  expect(JSON.parse(stdout).properties[0]).toMatchObject({ status: "passed", tooDeep: 0 });
});
