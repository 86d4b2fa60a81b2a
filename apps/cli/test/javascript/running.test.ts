// The command's options and signals, with imported code.
import { expect, test } from "vitest";
import { folder } from "../support.js";
import { identity, isRunning, note, noted, until } from "./support.js";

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

test("--watch follows what is imported, required, imported late, missing or fatal", {
  tags: ["slow"],
}, async () => {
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

test("the REPL calls imported code, and shows what it prints", { tags: ["slow"] }, () => {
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

test("`eval` waits for work that nothing awaits, and shows where it threw", () => {
  const { pun } = identity(`export function f(n) {
    setTimeout(() => { throw new RangeError("too large"); }, 30);
    return new Promise((resolve) => setImmediate(resolve, n));
  }`);
  expect(pun("eval", "a.pun", "-e", "f 10")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/too large.*f\.mjs:2/s),
  });
});

test("a result that does not fit its type is an error of `eval`", () => {
  expect(identity('export const f = () => "c";').pun("eval", "a.pun", "-e", "f 1")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("expected an integer"),
  });
});

test("an error in loading is shown without pun's stack, and another file is still checked", () => {
  const { pun } = identity('throw new TypeError("no");', "f.mjs", { "b.pun": "property other . true ." });
  const { status, stdout, stderr } = pun("check");
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^a\.pun:1:\d+: error: .*TypeError: no/)]);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(stdout).toContain("1 passed");
});

test("nothing that the code prints reaches the command's own output", () => {
  const { pun } = identity(
    `console.log("loading");
    exports.f = (n) => (console.error("log", n), require("node:fs").writeSync(1, "raw\\n"), Math.min(n, 9));`,
    "f.cjs",
  );
  const { stdout, stderr } = pun("check", "--seed", "1", "--reporter", "json");
  expect([JSON.parse(stdout).properties[0].output, stderr]).toEqual(["log 10\nraw\n", ""]);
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

test("`pun types` lists a file's own imported names", () => {
  const { pun } = folder({
    "lib/names.pun":
      'import "./f.ts" { round-trip : integer, Parse as parse : integer, default as d : integer, "a b" as x : integer } .\nn = 5 .',
    "lib/f.ts":
      'export const roundTrip = 1, Parse = 2; export default 3; const x = 4; export { x as "a b" };',
    "a.pun": 'import "./lib/names.pun" .',
  });
  expect(pun("types", "lib/names.pun").stdout).toBe(
    "round-trip : integer\nparse : integer\nd : integer\nx : integer\nn : integer\n",
  );
  expect(pun("types", "a.pun").stdout).toBe("");
});
