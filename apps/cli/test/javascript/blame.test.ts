// A failure is put down to the input that causes it, whenever it shows and whatever it has changed.
import { expect, test } from "vitest";
import { folder } from "../support.js";
import { identity, resultIn } from "./support.js";

const check = (files, ...flags) =>
  folder(files).report("--seed", "1", "--tests", "100", "--jobs", "1", ...flags).properties;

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

test("an error in work that nothing awaits fails the input that started it, and no other property", () => {
  const more = `import "./f.mjs" { start : integer -> integer, finish : integer -> integer, forgets as tried : integer -> Try integer } .
property handled-later n . finish (start n) == n .
property last (b : boolean) . tried (if b then 10 else 0) == Returns [if b then 10 else 0] .`;
  const halt = { message: "Work that nothing awaits threw RangeError: too large" };
  const atTen = { reason: "error", counterexample: { n: "10" }, halt };
  const results = check({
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

test("`eval` and a given input wait for that work, too", () => {
  const place = folder({ "f.mjs": BACKGROUND, "a.pun": program(["times"]) });
  expect(place.pun("eval", "a.pun", "-e", "times 10")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/too large.*f\.mjs:6/s),
  });
  expect(resultIn(place, "--input", "times.n=10")).toMatchObject({ foundBy: "memory", tests: 1 });
});

test("a failure that changes the process is still shrunk to an input that fails in a fresh one", () => {
  const code = `export const spoils = (n) => ((globalThis.spoilt ||= n > 4) ? n + 1 : n);
    export const once = (n) => (n > 4 && !globalThis.seen ? ((globalThis.seen = true), n + 1) : n);`;
  const results = check(
    { "f.mjs": code, "a.pun": program(["spoils", "once"]) },
    ...["--input", "spoils.n=7", "--input", "once.n=7"],
  );
  const atFive = [{ n: "5" }, undefined];
  expect(results.map(({ counterexample, flaky }) => [counterexample, flaky])).toEqual([atFive, atFive]);
});

test("shrinking keeps to the first of two bugs that throw through one helper", () => {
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
  const results = check(
    { "f.mjs": code, "a.pun": program(["both", "deep"]) },
    ...["--input", "both.n=5000", "--input", "deep.n=9"],
  );
  expect(results.map(({ counterexample }) => counterexample.n)).toEqual(["1000", "3"]);
});

test("the time that pun takes to load a file is not the call's", () => {
  // Reading a file of this name takes longer than a call may.
  const slow = `const fs = require("node:fs"), { readFileSync } = fs;
    fs.readFileSync = (path, ...rest) => {
      if (String(path).endsWith("late.mjs")) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3500);
      return readFileSync(path, ...rest);
    };`;
  const { run } = identity(
    'export const f = async (n) => (await import("./late.mjs")).default + n;',
    "f.mjs",
    {
      "late.mjs": "export default 1;",
      "slow.cjs": slow,
    },
  );
  expect(run(["eval", "a.pun", "-e", "f 1"], { env: { NODE_OPTIONS: "--require ./slow.cjs" } }).stdout).toBe(
    "2\n",
  );
});

test("`Nothing` leaves a field out, but keeps its place in a list", () => {
  const { pun } = folder({
    "f.mjs": "export const keys = (o) => [...Object.keys(o), ...Object.keys(o.b)];",
    "a.pun": `import "./f.mjs" { keys : R -> list String } .
data R = { a : Maybe integer, b : list (Maybe integer), c : Maybe integer } .`,
  });
  expect(pun("eval", "a.pun", "-e", "keys { a: Nothing, b: [Nothing], c: Just [1] }").stdout).toBe(
    '["b", "c", "0"]\n',
  );
});

test("a call that needs `import.meta.env` says so, also inside a `Try`", () => {
  const [{ halt }] = check({
    "f.mjs": "export const f = (n) => import.meta.env.BASE + n;",
    "a.pun": 'import "./f.mjs" { f : integer -> Try integer } .\nproperty p n . f n == f n .',
  });
  expect(halt.message).toMatch(/`import\.meta\.env` is vite's.*pun-lang\/test/);
});

test("the command waits for the processes that it starts, so that their time counts as its own", () => {
  const code = `const { user } = process.cpuUsage();
    while (process.cpuUsage().user - user < 1e6) Array(1e4).fill(0);
    exports.f = (n) => n;`;
  // The shell's second line has the processor time of the children that it has waited for.
  const { stdout } = identity(code, "f.cjs").shell('pun eval a.pun -e "f 1"; times');
  const [, minutes, seconds] = /(\d+)m([\d.]+)s \S+\n$/.exec(stdout);
  expect(60 * Number(minutes) + Number(seconds)).toBeGreaterThan(1);
});
