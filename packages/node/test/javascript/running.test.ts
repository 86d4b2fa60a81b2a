// Threads, shards and the store, with imported code.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { folder, identity, untimed } from "../harness/folder.js";

const CAPPED = "export const f = (n: number) => Math.min(n, 9);";

test("threads and shards change no result, though a module keeps a cache", { tags: ["slow"] }, async () => {
  const { outcomes } = folder({
    "f.ts": `const seen = new Map<string, number>();
      export function size(text: string) {
        if (!seen.has(text)) seen.set(text, [...text].length);
        return seen.get(text);
      }`,
    "a.pun": `import "./f.ts" { size : String -> integer } .
property a s . size s == length s .
property b s . size s < 12 .
property c (b : boolean) . size (if b then "a" else "") < 2 .`,
  });
  const run = async (options) => untimed(await outcomes({ seed: 3, stats: true, store: false, ...options }));
  const alone = await run({ tests: 10_200, jobs: 1 });
  expect(alone.map(({ status }) => status)).toEqual(["passed", "failed", "passed"]);
  expect(await run({ tests: 10_200, jobs: 3 })).toEqual(alone);
  const shard = (index) => run({ tests: 200, shard: { index, count: 2 } });
  const sharded = [...(await shard(1)), ...(await shard(2))];
  expect(sharded.sort((a, b) => a.name.localeCompare(b.name))).toEqual(await run({ tests: 200, jobs: 1 }));
});

test("a failure is remembered, and an input can be given", async () => {
  const place = identity(CAPPED, "f.ts");
  expect((await place.outcome()).foundBy).not.toBe("memory");
  expect(await place.outcome()).toMatchObject({ foundBy: "memory", counterexample: { n: "10" } });
  expect(await place.outcome({ store: false, inputs: ["same.n=500"] })).toMatchObject({
    foundBy: "memory",
    tests: 1,
  });
  place.write("f.ts", "export const f = (n: number) => n;");
  expect((await place.outcome({ tests: 100 })).status).toBe("passed");
});

test("only a program that imports JavaScript starts a process", async () => {
  const place = identity("export const f = (n) => n;", "f.mjs", {
    "plain.pun": "property p . true .",
    "spy.cjs":
      'if (process.argv[1]?.endsWith("javascript.cjs")) require("node:fs").writeFileSync("started", "");',
  });
  vi.stubEnv("NODE_OPTIONS", `--require ${JSON.stringify(join(place.cwd, "spy.cjs"))}`);
  const starts = async (file) => {
    expect(await place.outcomes({ paths: [file], tests: 10 })).toMatchObject([{ status: "passed" }]);
    return existsSync(join(place.cwd, "started"));
  };
  expect([await starts("plain.pun"), await starts("a.pun")]).toEqual([false, true]);
});
