// A failure is put down to the input that causes it, whenever it shows and whatever it has changed.
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { folder, identity } from "../harness/folder.js";

const check = (files, inputs) => folder(files).outcomes({ tests: 100, jobs: 1, inputs });

const program = (names, more = "") =>
  `import "./f.mjs" { ${names.map((name) => `${name} : integer -> integer`).join(", ")} } .
${names.map((name) => `property ${name} n . ${name} n == n .`).join("\n")}\n${more}`;

const BACKGROUND = `import { readFile } from "node:fs/promises";
const record = async (n) => { if (n > 9) throw new RangeError("too large"); };
export const forgets = (n) => (record(n), n);
export const reads = async (n) => (readFile("a.pun").then(() => record(n)), n);
export function times(n) {
  if (n > 9) setTimeout(() => { throw new RangeError("too large"); }, 30);
  return new Promise((resolve) => setImmediate(resolve, n));
}
export const innocent = (n) => new Promise((resolve) => setImmediate(resolve, n));
let held;
export const start = (n) => ((held = record(n)), n);
export const finish = (n) => held.then(() => n, () => n);`;

test("an error in work that nothing awaits fails the input that started it, and no other property", async () => {
  const more = `import "./f.mjs" { start : integer -> integer, finish : integer -> integer, forgets as tried : integer -> Try integer } .
property handled-later n . finish (start n) == n .
property last (b : boolean) . tried (if b then 10 else 0) == Returns [if b then 10 else 0] .`;
  const halt = { message: "Work that nothing awaits threw RangeError: too large" };
  const atTen = { reason: "error", counterexample: { n: "10" }, halt };
  const results = await check({
    "f.mjs": BACKGROUND,
    "a.pun": program(["forgets", "reads", "times", "innocent"], more),
  });
  expect(results).toMatchObject([
    atTen,
    atTen,
    atTen,
    { status: "passed" },
    { status: "passed" },
    { counterexample: { b: "true" }, halt },
  ]);
  expect(results.filter(({ flaky }) => flaky)).toEqual([]);
});

test("a given input waits for that work, too", async () => {
  const place = folder({ "f.mjs": BACKGROUND, "a.pun": program(["times"]) });
  expect(await place.outcome({ inputs: ["times.n=10"] })).toMatchObject({ foundBy: "memory", tests: 1 });
});

test("a failure that changes the process is still shrunk to an input that fails in a fresh one", {
  tags: ["slow"],
}, async () => {
  const code = `export const spoils = (n) => ((globalThis.spoilt ||= n > 4) ? n + 1 : n);
    export const once = (n) => (n > 4 && !globalThis.seen ? ((globalThis.seen = true), n + 1) : n);`;
  const results = await check({ "f.mjs": code, "a.pun": program(["spoils", "once"]) }, [
    "spoils.n=7",
    "once.n=7",
  ]);
  const atFive = [{ n: "5" }, undefined];
  expect(results.map(({ counterexample, flaky }) => [counterexample, flaky])).toEqual([atFive, atFive]);
});

test("shrinking keeps to the first of two bugs that throw through one helper", async () => {
  const code = `function insist(holds, what) {
      if (!holds) throw new Error(what);
    }
    function count(n) {
      if (n === 3) throw new Error("three");
      return n > 0 && n < 20 ? 1 + count(n - 1) : n;
    }
    export function both(n) {
      insist(n < 1000, "large");
      insist(n !== 1, "one");
      return n;
    }
    export const deep = (n) => count(n);`;
  const results = await check({ "f.mjs": code, "a.pun": program(["both", "deep"]) }, [
    "both.n=5000",
    "deep.n=9",
  ]);
  expect(results.map(({ counterexample }) => counterexample.n)).toEqual(["1000", "3"]);
});

test("the time that pun takes to load a file is not the call's", { tags: ["slow"] }, async () => {
  // Reading a file of this name takes longer than a call may.
  const slow = `const fs = require("node:fs"), { readFileSync } = fs;
    fs.readFileSync = (path, ...rest) => {
      if (String(path).endsWith("late.mjs")) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3500);
      return readFileSync(path, ...rest);
    };`;
  const { cwd, evaluate } = identity(
    'export const f = async (n) => (await import("./late.mjs")).default + n;',
    "f.mjs",
    {
      "late.mjs": "export default 1;",
      "slow.cjs": slow,
    },
  );
  vi.stubEnv("NODE_OPTIONS", `--require ${JSON.stringify(join(cwd, "slow.cjs"))}`);
  expect(await evaluate("f 1")).toEqual({ value: "2" });
});

test("`Nothing` leaves a field out, but keeps its place in a list", async () => {
  const { evaluate } = folder({
    "f.mjs": "export const keys = (o) => [...Object.keys(o), ...Object.keys(o.b)];",
    "a.pun": `import "./f.mjs" { keys : R -> list String } .
data R = { a : Maybe integer, b : list (Maybe integer), c : Maybe integer } .`,
  });
  expect(await evaluate("keys { a: Nothing, b: [Nothing], c: Just [1] }")).toEqual({
    value: '["b", "c", "0"]',
  });
});

test("a call that needs `import.meta.env` says so, also inside a `Try`", async () => {
  const [{ halt }] = await check({
    "f.mjs": "export const f = (n) => import.meta.env.BASE + n;",
    "a.pun": 'import "./f.mjs" { f : integer -> Try integer } .\nproperty p n . f n == f n .',
  });
  expect(halt.message).toMatch(/`import\.meta\.env` is vite's.*pun-lang\/test/);
});
