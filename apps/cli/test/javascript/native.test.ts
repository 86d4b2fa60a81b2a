// `build` and `sample`, with the native mapping and with imported code.
import { expect, test } from "vitest";
import { project } from "../project.js";
import { folder } from "../support.js";

const PROGRAM = `import "./f.mjs" { valid : integer -> boolean, hangs : integer -> boolean } .
data Size = Small | Large .
data Line = { size : Size, count : Maybe integer } .
data Box a = Box [Maybe a] | Empty .
counts (lines : list Line) = map (\\line -> line.count) lines .
first xs = case xs of ; [] -> Empty ; x :: _ -> Box [Just [x + 0]] .
nested n = Just [Just [n + 0]] .
uses n = valid n .
property calls n . uses n .
property plain n . n + 0 == n .`;

const FILES = {
  "a.pun": PROGRAM,
  "f.mjs": "export const valid = (n) => (console.log(n), n % 7 === 3), hangs = () => process.abort();",
};

const CONSUMER = `import fc from "fast-check";
import * as m from "./a.mjs";
const size: m.Size = "Small";
const counts: (number | undefined)[] = m.counts([{ size }, { size: "Large", count: 2 }]);
const box: m.Box<number> = m.first([7]);
const lines: m.Line[] = fc.sample(m.arbitraries.Line, { seed: 1, numRuns: 50 });
const plain = lines.every(({ count = 0 }) => Number.isSafeInteger(count + 0));
console.log(JSON.stringify([counts, box, plain, m.properties.map(({ name }) => name)]));
export function mistakes(): void {
  // @ts-expect-error: no such constructor
  m.counts([{ size: "Huge" }]);
  // @ts-expect-error: a count may be absent
  const all: number[] = m.counts([]);
  // @ts-expect-error: it calls JavaScript
  m.uses;
}`;

test("a native module gives strict TypeScript plain numbers, and leaves out what calls JavaScript", () => {
  const { pun, tsc, node } = project(["fast-check"], { ...FILES, "use.mts": CONSUMER });
  const { status, stderr } = pun("build", "a.pun", "--native");
  expect(status).toBe(0);
  expect(stderr).toContain("runs imported JavaScript: uses, property calls\n");
  expect(stderr).toContain("could mean two things: nested\n");
  expect(tsc("use.mts")).toEqual({ status: 0, output: "" });
  expect(node("use.mjs").output).toBe('[[null,2],{"tag":"Box","fields":[7]},true,["plain"]]\n');
});

const sample = (...flags) => folder(FILES).pun("sample", "a.pun", "--seed", "1", ...flags);

test("in native JSON `Nothing` is an absent field, and `null` elsewhere", () => {
  const value = "([Nothing, Just [1]], { size: Large, count: Nothing })";
  const flags = ["--type", "(list (Maybe integer), Line)", "--where", `equal ${value}`, "--count", "1"];
  expect(sample(...flags, "--json", "--native").stdout).toBe('[[null,1],{"size":"Large"}]\n');
  expect(sample("--type", "Maybe Size", "--where", "equal Nothing", "--count", "1", "--native").stdout).toBe(
    "null\n",
  );
});

test.each([[[]], [["--json"]], [["--native"]]])("--where calls imported code, given %j", (flags) => {
  const { stdout, stderr } = sample("--type", "integer", "--where", "uses", "--count", "200", ...flags);
  expect(stderr).toBe("");
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => line % 7),
  ).toEqual(Array(200).fill(3));
});

test("a predicate that crashes is an error with its input", () => {
  const { status, stderr } = sample("--type", "integer", "--where", "hangs");
  expect(status).toBe(2);
  expect(stderr).toMatch(/`hangs` ended the process that it ran in, given -?\d+/);
});

test("--where passes over an integer that is too large for the arithmetic of imported code", () => {
  const { pun } = folder({
    "a.pun": 'import "./f.mjs" { square : integer -> integer } .',
    "f.mjs": "export const square = (n) => n * n;",
  });
  const where = "\\n -> square n > 0";
  const { stdout, stderr } = pun(
    "sample",
    "a.pun",
    "--type",
    "integer",
    "--where",
    where,
    "--count",
    "500",
    "--seed",
    "1",
  );
  expect([stderr, stdout.trim().split("\n").length]).toEqual(["", 500]);
});
