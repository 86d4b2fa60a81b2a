import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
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
