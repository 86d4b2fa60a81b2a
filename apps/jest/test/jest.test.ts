// jest runs as a process, in a project of its own. The suite of cases runs from the tarball, in `scripts/install`.
import { join } from "node:path";
import { installed, project } from "@pun-lang/property/testing/project.ts";
import { testsIn } from "@pun-lang/property/testing/suite.js";
import { expect, test } from "vitest";

const JEST = join(installed("jest"), "bin/jest.js");
const IMPORTS = 'import { check, type Int, property } from "pun-lang/test";\n';

const BABEL = {
  presets: [installed("@babel/preset-typescript")],
  plugins: [installed("@babel/plugin-transform-modules-commonjs")],
};

const config = (settings) =>
  `module.exports = require("pun-lang/jest").pun(${JSON.stringify(settings)}, { seed: 1 });`;

function setUp(files, settings = {}) {
  const place = project(["pun-lang", "jest"], {
    "package.json": "{}",
    "babel.config.json": JSON.stringify(BABEL),
    "jest.config.js": config(settings),
    ...files,
  });
  const run = (...args) => {
    const { status, output } = place.node(JEST, "--json", "--outputFile=out.json", ...args);
    const json = place.read("out.json");
    return { status, output, json, tests: testsIn(json) };
  };
  return { ...place, run };
}

test("snapshots, counts, retries, concurrent tests and a dying worker, on two workers", () => {
  const own = `${IMPORTS}jest.retryTimes(1);
jest.mock("./rate", () => ({ rate: 3 }));
import { rate } from "./rate";
property("snapshot", (n: Int) => expect(n < 50).toMatchSnapshot(), { examples: [[0]] });
property("inline", (n: Int) => expect(typeof n).toMatchInlineSnapshot(\`"number"\`), { tests: 20 });
property("counted", (n: Int) => { expect.assertions(1); if (n < 6) expect(n).toBe(n); });
property("diff", (n: Int) => expect({ n: Math.min(n, rate) }).toEqual({ n }));
test.concurrent.each([2, 5])("below %i", (most) => check(async (n: Int) => n < most));
test("slow", () => check((n: Int) => new Promise((end) => setTimeout(end, 100))), 600);`;
  const dies = `${IMPORTS}property("greedy", (n: Int) => process.kill(process.pid, "SIGKILL"));`;
  const { run, read } = setUp({ "a.test.ts": own, "b.test.ts": dies, "rate.ts": "export const rate = 1;" });
  const { tests, output } = run("--maxWorkers=2", "--ci=false");
  const showing = (text) => ({ message: expect.stringMatching(text) });
  expect(tests).toMatchObject({
    snapshot: showing("n = 50"),
    inline: { status: "passed" },
    counted: showing("n = 6"),
    diff: showing(/- {3}"n": 4,\n\+ {3}"n": 3,.*n = 4/s),
    "below 2": showing("n = 2"),
    "below 5": showing("n = 5"),
    slow: showing("Raise `testTimeout`"),
  });
  expect(read("__snapshots__/a.test.ts.snap").match(/^exports/gm)).toHaveLength(1);
  expect(output).toContain('the property "greedy", with seed 1');
});

test("V8's coverage is as it is without pun", () => {
  const code =
    "export function sign(n: number) {\n  if (n > 0) return 1;\n  if (n === 0.5) {\n    return 2;\n  }\n  return 0;\n}\n";
  const uses = (test) => `import { sign } from "./sign";\n${test}`;
  const { run, read, write } = setUp(
    { "sign.ts": code },
    { coverageProvider: "v8", collectCoverageFrom: ["sign.ts"] },
  );
  const [guided, plain] = [
    `${IMPORTS}property("p", (n: 0 | 1) => sign(n) < 2);`,
    'test("t", () => void [0, 1].map(sign));',
  ].map((test) => {
    write("a.test.ts", uses(test));
    expect(run("--coverage", "--coverageReporters=json").status).toBe(0);
    return read("coverage/coverage-final.json");
  });
  expect(guided).toBe(plain);
});

test("without the set-up, the message gives the line to add", () => {
  const source = `${IMPORTS}property("p", (n: Int) => true);\ntest("c", () => check((n: Int) => true));`;
  const { tests } = setUp({ "a.test.ts": source, "jest.config.js": "module.exports = {};" }).run();
  for (const { message } of [tests.p, tests.c]) expect(message).toContain('require("pun-lang/jest")');
});

test("watch mode runs a property again when only its type has changed", async () => {
  const source = `${IMPORTS}import type { Size } from "./size";\nproperty("small", (size: Size) => size < 2);`;
  const { start, write, run } = setUp({ "a.test.ts": source, "size.ts": "export type Size = 1;" });
  expect(run("--findRelatedTests", "size.ts").tests).toMatchObject({ small: { status: "passed" } });
  const jest = start(JEST, "--watchAll", "--no-watchman");
  await jest.sees("1 passed");
  write("size.ts", "export type Size = 1 | 7;");
  await jest.sees("size = 7");
});

test("a compiler without a source map, which moves each check to the line of the next", () => {
  const compiler = `exports.process = (text) => ({ code: "\\n" + text.replace(/import.*/, 'const pun = require("pun-lang/test");')
  .replaceAll("check(", "(0, pun.check)(").replace(/: \\w+/g, "") });`;
  const source = `${IMPORTS}test("a", () => check((n: Int) => n < 3));\ntest("b", () => check((s: string) => !s));`;
  const files = { "a.test.ts": source, "compiler.js": compiler };
  const { tests } = setUp(files, { transform: { "\\.ts$": "./compiler.js" } }).run();
  expect(tests.a.message).toContain("n = 3");
  expect(tests.b.message).toContain('s = "a"');
});
