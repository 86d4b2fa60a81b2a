import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folder } from "./support.js";

test("a check caches the bytecode of each thread and process, and the next one finds it all usable", () => {
  const { cwd, run } = folder({
    "a.mjs": "export const twice = (n) => n + n;",
    "a.pun": 'import "./a.mjs" { twice : integer -> integer } .\nproperty p . twice 2 == 4 .',
  });
  const cache = join(cwd, "cache/bytecode");
  const check = () => {
    expect(run(["check"], { env: { PUN_CACHE_DIR: join(cwd, "cache") } }).status).toBe(0);
    return readdirSync(cache).map((name) => [name.replace(/-\w+$/, ""), statSync(join(cache, name)).mtimeMs]);
  };
  const first = check();
  expect(first.map(([name]) => name).sort()).toEqual(["javascript", "javascript-hooks", "pun", "worker"]);
  expect(check()).toEqual(first);
});

describe("a brief check", () => {
  const check = (source: string, flags = "") => {
    const { run } = folder({
      "a.pun": source,
      "spy.cjs": 'if (!require("worker_threads").isMainThread) require("fs").writeSync(2, "thread");',
    });
    const { stdout, stderr } = run(["check", "--tests", "1", "--reporter", "json"], {
      env: { NODE_OPTIONS: `--require ./spy.cjs ${flags}` },
    });
    return { ...JSON.parse(stdout).properties[0], stderr };
  };

  test("starts no thread", () => {
    expect(check("property p n . n + 0 == n .")).toMatchObject({ status: "passed", stderr: "" });
  });

  test("starts again in a thread if it recurses deeply", () => {
    const source = "count n = if n == 0 then 0 else 1 + count (n - 1) . property p . count 50000 == 50000 .";
    expect(check(source)).toMatchObject({ status: "passed", tooDeep: 0, stderr: "thread" });
  });

  test("is left to a thread if the heap is small", () => {
    expect(check("property p . true .", "--max-old-space-size=160").stderr).toBe("thread");
  });
});
