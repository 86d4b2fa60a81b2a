// Node runs as a process, in a project of its own. The suite of cases runs from the tarball, in `scripts/install`.
import { project } from "@pun-lang/property/testing/project.ts";
import { suiteFiles, testsIn } from "@pun-lang/property/testing/suite.js";
import { expect, test } from "vitest";

const [TSX, PUN] = [
  ["--import", "tsx"],
  ["--import", "pun-lang/register"],
];
const REPORT = ["--test", "--test-reporter=./reporter.mjs"];
const IMPORTS = 'import { check, type Int, property } from "pun-lang/test";\n';

const setUp = (files) =>
  project(
    ["pun-lang", "tsx"],
    { ...suiteFiles("node"), "package.json": '{ "type": "module" }', ...files },
    { PUN_SEED: "1" },
  );

test("tests that run at once, subtests, and a time limit", () => {
  const source = `${IMPORTS}import { describe, it, test } from "node:test";
describe("together", { concurrency: true }, () => {
  for (const most of [2, 5]) it(\`below \${most}\`, async () => { await null; await check(async (n: Int) => n < most); });
});
test("outer", (t) => t.test("inner", () => check((n: Int) => n < 3)));
test("slow", { timeout: 800 }, () => check((n: Int) => new Promise((end) => setTimeout(end, 100))));`;
  const { node, read } = setUp({ "a.test.ts": source });
  node(...TSX, ...PUN, ...REPORT, "a.test.ts");
  const showing = (text) => ({ message: expect.stringMatching(text) });
  expect(testsIn(read("out.json"))).toMatchObject({
    "below 2": showing(/n = 2.*below 2\$/s),
    "below 5": showing(/n = 5.*below 5\$/s),
    inner: showing(/outer\$.*inner\$/),
    slow: showing("Raise `timeout`"),
  });
});

test("coverage is as it is without pun", () => {
  const code =
    "export function sign(n: number) {\n  if (n > 0) return 1;\n  if (n === 0.5) {\n    return 2;\n  }\n  return 0;\n}\n";
  const imports = 'import { test } from "node:test";\nimport { sign } from "./sign.ts";\n';
  const { node } = setUp({
    "sign.ts": code,
    "a.test.ts": `${imports}${IMPORTS}property("p", (n: 0 | 1) => sign(n) < 2);`,
    "b.test.ts": `${imports}test("t", () => void [0, 1].map(sign));`,
  });
  const [guided, plain] = ["a.test.ts", "b.test.ts"].map(
    (file) => node(...TSX, ...PUN, "--test", "--experimental-test-coverage", file).output,
  );
  const rowIn = (output) => /sign\.ts +(\|.*)/.exec(output)[1];
  expect(rowIn(guided)).toBe(rowIn(plain));
  expect(guided).not.toMatch(/fail [^0]|Failed|Warning/);
});

test("a script is guided with the flag, and says that it is not without it", () => {
  const script = (body) => `${IMPORTS}await check(${body});\nconsole.log("passed");`;
  const { node } = setUp({
    "a.ts": script("(n: Int) => n * 3 !== 370371"),
    "b.ts": script("(n: Int) => true"),
  });
  expect(node(...TSX, ...PUN, "a.ts")).toMatchObject({
    status: 1,
    output: expect.stringContaining("n = 123457"),
  });
  expect(node(...TSX, ...PUN, "b.ts")).toEqual({ status: 0, output: "passed\n" });
  expect(node(...TSX, "b.ts")).toMatchObject({
    status: 0,
    output: expect.stringMatching(/no guidance.*--import pun-lang\/register/),
  });
});

test("a script that ends before its check fails, and so does node:test without the flag", () => {
  const { node } = setUp({
    "a.ts": `${IMPORTS}check((n: Int) => true);\nprocess.exit(0);`,
    "a.test.ts": `${IMPORTS}property("p", (n: Int) => true);`,
  });
  expect(node(...TSX, ...PUN, "a.ts")).toMatchObject({
    status: 1,
    output: expect.stringContaining("`await` or `return`"),
  });
  expect(node(...TSX, "--test", "a.test.ts")).toMatchObject({
    status: 1,
    output: expect.stringContaining("--import pun-lang/register --test"),
  });
});
