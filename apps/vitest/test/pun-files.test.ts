// The plugin, in vitest run as a process on a project of its own.
import { existsSync, readdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { project } from "./project.js";

const config = (options = "{ seed: 1, tests: 500 }", test = "") => `
  import { pun } from "pun-lang/vitest";
  export default { plugins: [pun(${options})], test: { maxWorkers: 1, ${test} } };`;

function setUp(files) {
  const place = project(["vitest", "pun-lang"], { "vitest.config.mjs": config(), ...files });
  /** Each test's status under `FILE > NAME`, or the file's if it has none. */
  const results = (...args) => {
    const { status, output } = place.vitest(
      ...args,
      "--reporter=default",
      "--reporter=json",
      "--outputFile=out.json",
    );
    const tests = JSON.parse(place.read("out.json")).testResults.flatMap(
      ({ name, status, assertionResults }) =>
        assertionResults.length === 0
          ? [[basename(name), status]]
          : assertionResults.map(({ title, status }) => [`${basename(name)} > ${title}`, status]),
    );
    return { status, output, tests: Object.fromEntries(tests) };
  };
  return { ...place, results };
}

const CAPPED = {
  "src/capped.ts":
    'import { most } from "./most.js";\nexport const capped = (n: number) => Math.min(n, most);',
  "src/most.ts": "export const most: number = 10;",
  "src/capped.pun": `import "./capped.ts" { capped : integer -> integer } .

property never-grows n . capped n <= n .
property same n .
  capped n == n .
`,
};
const PLAIN_TEST = 'import { test } from "vitest"; test("plain", () => {});';

test("each property is a test beside the project's others, and a failure has the command's report", () => {
  const { results, pun } = setUp({ ...CAPPED, "a.test.ts": PLAIN_TEST });
  const command = pun("check", "--seed", "1", "--tests", "500", "--only", "same", "--no-store").output;
  const { status, output, tests } = results("run");
  expect(status).toBe(1);
  expect(tests).toEqual({
    "a.test.ts > plain": "passed",
    "capped.pun > never-grows": "passed",
    "capped.pun > same": "failed",
  });
  const [, report, replay] = /(failed after.*\n\n)0 passed, 1 failed\. (.*)\n/s.exec(command);
  expect(report).toContain("n = 11");
  expect(output).toContain(`PropertyError: ${report}${replay}`);
  expect(output).toMatch(/❯ src\/capped.pun:5:3\n(.*\n)+ +5\| {3}capped n == n \.\n +\| {3}\^/);
});

test("-t and FILE:LINE choose properties", { tags: ["slow"] }, () => {
  const { results } = setUp(CAPPED);
  const chosen = {
    status: 0,
    tests: { "capped.pun > never-grows": "passed", "capped.pun > same": "skipped" },
  };
  expect(results("run", "-t", "grows")).toMatchObject(chosen);
  expect(results("run", "src/capped.pun:3")).toMatchObject(chosen);
});

test("the plugin and the command share their remembered failures, unless the store is off", {
  tags: ["slow"],
}, () => {
  const { vitest, pun, write, cwd } = setUp(CAPPED);
  vitest("run", "-t", "same");
  expect(pun("check", "--only", "same").output).toContain("failed on a remembered input");
  expect(vitest("run", "-t", "same").output).toContain("failed on a remembered input");
  write("vitest.config.mjs", config("{ store: false }"));
  expect(vitest("run", "-t", "same").output).toContain("failed after");
  rmSync(join(cwd, ".pun"), { recursive: true });
  expect(vitest("run", "-t", "same").status).toBe(1);
  expect(existsSync(join(cwd, ".pun"))).toBe(false);
});

test("the option `corpus` serves pun files and TypeScript properties", { tags: ["slow"] }, () => {
  const { vitest, cwd } = setUp({
    "vitest.config.mjs": config("{ corpus: true, tests: 50 }"),
    "a.pun": "property p n . n + 1 > n .",
    "b.test.ts": 'import { property } from "pun-lang/test";\nproperty("q", (s: string) => s.length >= 0);',
  });
  expect(vitest("run").status).toBe(0);
  const folders = readdirSync(join(cwd, ".pun/corpus")).map((name) => name.split("-")[0]);
  expect(folders.sort()).toEqual([".gitignore", "a", "b_test_ts"]);
});

test("an exception points into the TypeScript, and then at the property", { tags: ["slow"] }, () => {
  const { vitest } = setUp({
    "half.ts": 'export function half(n: number) {\n  if (n === 3) throw new Error("odd");\n  return n;\n}',
    "half.pun": 'import "./half.ts" { half : integer -> integer } .\nproperty p n . half n == n .',
  });
  expect(vitest("run").output).toMatch(/Error: odd.*❯ half.ts:2:3\n.*❯ half.pun:2:16\n/s);
});

test("errors in a file are shown with their place, and spoil no other file", { tags: ["slow"] }, () => {
  const { status, output, tests } = setUp({
    "typo.pun": "\nproperty p xs . lenght xs >= 0 .",
    "missing.pun": 'import "./a.ts" { g : integer -> integer } .\nproperty p n . g n == n .',
    "a.ts": "export const f = 1;",
    "good.pun": "property p n . n + 0 == n .",
  }).results("run");
  expect(status).toBe(1);
  expect(tests).toEqual({ "typo.pun": "failed", "missing.pun > p": "skipped", "good.pun > p": "passed" });
  expect(output).toMatch(/FAIL +typo.pun.*\nLoadError: .*`lenght`/);
  expect(output).toContain("❯ typo.pun:2:17");
  expect(output).toMatch(/FAIL +missing.pun.*\nLoadError: .*`g`/);
  expect(output).toContain("❯ missing.pun:1:19");
});

test("a file without properties passes if it loads, and its warnings are shown", () => {
  const { results } = setUp({ "lib.pun": "first xs = case xs of ; x :: _ -> x ." });
  expect(results("run")).toEqual({
    status: 0,
    tests: { "lib.pun > loads": "passed" },
    output: expect.stringMatching(/lib.pun:1:12: warning: /),
  });
});

test("a pass that shows little says so, with the command that replays it", { tags: ["slow"] }, () => {
  const { vitest } = setUp({
    "f.ts": "export const f = (n: number) => n;",
    "a.pun": 'import "./f.ts" { f : integer -> integer } . property p n . n * n == 9 ==> f n == n .',
  });
  expect(vitest("run")).toEqual({
    status: 0,
    output: expect.stringMatching(
      /a.pun > p\n.*Only 2 distinct.*\nReplay: pun check a.pun --only p --seed 1 /,
    ),
  });
});

test("a property that gives up fails", { tags: ["slow"] }, () => {
  const { status, output } = setUp({ "a.pun": "\nproperty never n . n * n < 0 ==> false ." }).vitest("run");
  expect(status).toBe(1);
  expect(output).toMatch(/PropertyError: gave up after 0 tests.*❯ a.pun:2:/s);
});

test("vitest's limits on time do not apply", () => {
  const { results } = setUp({
    "vitest.config.mjs": config("{ time: 0.3 }", "testTimeout: 1, hookTimeout: 1"),
    "a.pun": "property p (xs : list integer) . reverse (reverse xs) == xs .",
  });
  expect(results("run")).toMatchObject({ status: 0, tests: { "a.pun > p": "passed" } });
});

test("the user's include stays, and decides which .pun files run if it names any", { tags: ["slow"] }, () => {
  const { results, write } = setUp({
    "vitest.config.mjs": config("", 'include: ["checks/*.js"], exclude: ["old/**", "node_modules/**"]'),
    "checks/a.js": PLAIN_TEST,
    "b.test.js": PLAIN_TEST,
    "checks/c.pun": "property p . true .",
    "d.pun": "property p . true .",
    "old/e.pun": "property p . false .",
  });
  expect(Object.keys(results("run").tests).sort()).toEqual(["a.js > plain", "c.pun > p", "d.pun > p"]);
  write("vitest.config.mjs", config("", 'include: ["checks/*.{js,pun}"]'));
  expect(Object.keys(results("run").tests).sort()).toEqual(["a.js > plain", "c.pun > p"]);
});

test("names of files and properties stay text", () => {
  const name = "a \"`b`' é.pun";
  const { results } = setUp({ [name]: "property größe' . true . property b . true ." });
  expect(results("run").tests).toEqual({ [`${name} > größe'`]: "passed", [`${name} > b`]: "passed" });
});

test("a file that ends does not end the code of another in the same process", () => {
  const { results } = setUp({
    "vitest.config.mjs": config("{ tests: 1 }", 'pool: "threads", maxWorkers: 2'),
    // `early` ends while `late` is in the middle of a call, which is the only one that `late` makes.
    "turns.mjs": `
      import { existsSync, writeFileSync } from "node:fs";
      import { setTimeout } from "node:timers/promises";
      export async function early() {
        while (!existsSync("called")) await setTimeout(10);
        return true;
      }
      export async function late() {
        writeFileSync("called", "", { flag: "wx" });
        return setTimeout(1000, true);
      }`,
    "early.pun": 'import "./turns.mjs" { early : unit -> boolean } . property p . early () .',
    "late.pun": 'import "./turns.mjs" { late : unit -> boolean } . property p . late () .',
  });
  expect(results("run").tests).toEqual({ "early.pun > p": "passed", "late.pun > p": "passed" });
});

test("`related` finds a file through what it imports", { tags: ["slow"] }, () => {
  const { results } = setUp({
    ...CAPPED,
    "tsconfig.json": "// A comment, which JSON does not allow.\n{}",
    "other.pun": "property p . true .",
  });
  expect(results("related", "src/most.ts", "--run").tests).toEqual({
    "capped.pun > never-grows": "passed",
    "capped.pun > same": "failed",
  });
});

test("watch mode follows imported pun and TypeScript, and files that are still missing", async () => {
  const { startVitest, write } = setUp({
    "a.pun": 'import "./lib/wanted.pun" . import "./a.ts" { got : integer } . property p . got == wanted .',
    "lib/wanted.pun": "wanted = 1 .",
    "a.ts": 'export { got } from "./b.js";',
    "vitest.config.mjs": config("", 'include: ["*.pun"]'),
  });
  const { sees } = startVitest("--watch");
  for (const [expected, name, text] of [
    ["LoadError", "b.ts", "export const got = 2;"],
    ["left  2", "b.ts", "export const got = 3;"],
    ["left  3", "lib/wanted.pun", "wanted = 3 ."],
    ["1 passed", "a.pun", "property p . true . property q . true ."],
  ]) {
    await sees(expected);
    await sees("for file changes");
    write(name, text);
  }
  await sees("2 passed");
});

test.each([
  ["{ tests: 0 }", "The option `tests` of pun() must be a whole number, 1 or more, but is 0."],
  ['{ seed: "1" }', "The option `seed` of pun() must be a whole number, but is '1'."],
  ["{ numRuns: 5 }", "pun() has no option `numRuns`. Its options: seed, tests, time, jobs, store, corpus"],
])("the options %s are refused", (options, message) => {
  expect(setUp({ "vitest.config.mjs": config(options) }).vitest("run")).toEqual({
    status: 1,
    output: expect.stringContaining(message),
  });
});

test("the entry has types, which vitest's configuration takes", () => {
  const text = `
    import { type Options, pun } from "pun-lang/vitest";
    import { defineConfig } from "vitest/config";
    // @ts-expect-error: a seed is a number
    export const wrong: Options = { seed: "1" };
    export default defineConfig({ plugins: [pun(), pun({ seed: 1, tests: 5 })] });`;
  const { tsc } = setUp({ "config.mts": text });
  expect(tsc("--noEmit", "--skipLibCheck", "config.mts")).toEqual({ status: 0, output: "" });
});
