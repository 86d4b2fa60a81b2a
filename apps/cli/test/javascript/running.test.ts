// The command's options and signals, with imported code.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, untimed } from "../support.js";
import { identity, isRunning, note, noted, resultIn, until } from "./support.js";

const CAPPED = "export const f = (n: number) => Math.min(n, 9);";

test.each([
  ["SIGINT", 130, "calls", "exports.f = (n) => n;"],
  ["SIGTERM", 143, "calls", "exports.f = (n) => n;"],
  ["SIGINT", 130, "loads", "for (;;);"],
  ["SIGKILL", null, "loads", "for (;;);"],
])("%s gives status %s and leaves no process, while the code %s", async (signal, status, _, code) => {
  const place = identity(`${note("process.pid")}\n${code}`, "f.cjs");
  const run = place.start("check", "--time", "1000", "--jobs", "2");
  await until(() => noted(place).length > (code.includes("exports") ? 2 : 0));
  run.child.kill(signal);
  expect(await run.exit).toBe(status);
  expect(run.output()).not.toMatch(/error|failed/);
  await until(() => !noted(place).some(isRunning));
});

test("threads and shards change no result, though a module keeps a cache", () => {
  const { report } = folder({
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
  const run = (tests, ...flags) =>
    untimed(report("--seed", "3", "--tests", tests, "--stats", "--no-store", ...flags).properties);
  const alone = run("10200", "--jobs", "1");
  expect(alone.map(({ status }) => status)).toEqual(["passed", "failed", "passed"]);
  expect(run("10200", "--jobs", "3")).toEqual(alone);
  const sharded = [...run("200", "--shard", "1/2"), ...run("200", "--shard", "2/2")];
  expect(sharded.sort((a, b) => a.name.localeCompare(b.name))).toEqual(run("200", "--jobs", "1"));
});

test("a failure is remembered, and an input can be given", () => {
  const place = identity(CAPPED, "f.ts");
  expect(resultIn(place).foundBy).not.toBe("memory");
  expect(resultIn(place)).toMatchObject({ foundBy: "memory", counterexample: { n: "10" } });
  expect(resultIn(place, "--no-store", "--input", "same.n=500")).toMatchObject({
    foundBy: "memory",
    tests: 1,
  });
  place.write("f.ts", "export const f = (n: number) => n;");
  expect(resultIn(place, "--tests", "100").status).toBe("passed");
});

test("--watch follows what is imported, required, imported late, missing or fatal", async () => {
  const { start, write } = identity(
    'import { b } from "./b.cjs"; export const f = async (n: number) => n + b + (await import("./late")).late;',
    "f.ts",
    { "b.cjs": 'exports.b = require("./c.json");', "c.json": "0", "late.ts": "export const late = 0;" },
  );
  const run = start("check", "--watch", "--tests", "20", "--no-store");
  const shows = async (text) => {
    await run.sees(text);
    await run.sees("Watching");
  };
  await shows("1 passed");
  for (const [name, text, shown] of [
    ["c.json", "1", "1 failed"],
    ["late.ts", "export const late = -1;", "1 passed"],
    ["b.cjs", "process.abort();", "ended the process"],
    ["b.cjs", 'exports.b = require("./new");', "Cannot find module"],
    ["new.js", "module.exports = 1;", "1 passed"],
  ]) {
    write(name, text);
    await shows(shown);
  }
});

test("--watch passes over other files in the folders above the code", async () => {
  const { start, write } = identity("export const f = (n) => n;", "f.mjs");
  const run = start("check", "--watch", "--tests", "20", "--no-store");
  await run.sees("Watching");
  write("notes.txt", "");
  // Long enough for the watcher to have looked several times.
  await new Promise((resolve) => setTimeout(resolve, 1000));
  expect(run.output()).not.toContain("A file changed");
});

test("the REPL calls imported code, and shows what it prints", () => {
  const { run } = identity('export const f = (n) => (console.log("got", n), n);');
  const input = 'f 7\nimport "node:path" { sep : String } .\nsep\n:check\n';
  const { stdout, stderr } = run(["repl", "a.pun"], { input });
  expect(stdout).toMatch(/^7\n"\/"\ntesting same: \.+ ok/);
  expect(stderr).toBe("Loaded a.pun.\ngot 7\n");
});

test("`types`, `fmt` and `build` run nothing", () => {
  const place = identity(`${note("process.pid")} exports.f = (n) => n;`, "f.cjs");
  for (const command of ["types", "fmt", "build"]) expect(place.pun(command, "a.pun").status).toBe(0);
  expect(noted(place)).toEqual([]);
  place.pun("check", "--tests", "10");
  expect(noted(place)).not.toEqual([]);
});

test("only a program that imports JavaScript starts a process", () => {
  const place = identity("export const f = (n) => n;", "f.mjs", {
    "plain.pun": "property p . true .",
    "spy.cjs":
      'if (process.argv[1]?.endsWith("javascript.cjs")) require("node:fs").writeFileSync("started", "");',
  });
  const starts = (file) => {
    expect(
      place.run(["check", file, "--tests", "10"], { env: { NODE_OPTIONS: "--require ./spy.cjs" } }).status,
    ).toBe(0);
    return existsSync(join(place.cwd, "started"));
  };
  expect([starts("plain.pun"), starts("a.pun")]).toEqual([false, true]);
});
