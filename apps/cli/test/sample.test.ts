import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { folder, ROOT } from "./support.js";

const linesOf = ({ stdout }) => stdout.trimEnd().split("\n");

test("red-black trees are valid, distinct and large", { tags: ["slow"] }, () => {
  const { pun, write } = folder({ "rbt.pun": readFileSync(`${ROOT}/benchmarks/workloads/rbt/base.pun`) });
  const trees = linesOf(
    pun("sample", "rbt.pun", "--type", "Tree", "--where", "valid", "--count", "200", "--seed", "1"),
  );
  expect(trees).toHaveLength(200);
  expect(new Set(trees).size).toBeGreaterThanOrEqual(170);
  expect(trees.join().match(/Bin/g).length / 200).toBeGreaterThanOrEqual(6);
  write("drawn.pun", `import "rbt.pun" . drawn = [${trees}] .`);
  expect(pun("eval", "drawn.pun", "-e", "all valid drawn").stdout).toBe("true\n");
});

test("the seed goes to standard error, and repeats the run in either notation", () => {
  const { pun } = folder();
  const args = ["sample", "--type", "list integer"];
  const first = pun(...args);
  const [, seed] = /^seed (\d+)\n$/.exec(first.stderr);
  expect(linesOf(first)).toHaveLength(10);
  expect(pun(...args, "--seed", seed)).toEqual({ ...first, stderr: "" });
  const longer = linesOf(pun(...args, "--seed", seed, "--json", "--count", "20"));
  expect(longer.slice(0, 10)).toEqual(linesOf(first).map((line) => line.replaceAll(" ", "")));
});

test("JSON keeps every digit of a large integer", () => {
  const where = "equal (Just [123456789012345678901234567890])";
  const { stdout } = folder().pun(
    "sample",
    "--type",
    "Maybe integer",
    "--where",
    where,
    "--count",
    "1",
    "--json",
  );
  expect(stdout).toBe('{"tag":"Just","fields":[123456789012345678901234567890]}\n');
});

test("terms are unevaluated, and have the type", () => {
  const { pun } = folder();
  const args = ["sample", "--type", "integer", "--terms", "--count", "30", "--seed", "1"];
  const terms = linesOf(pun(...args));
  expect(terms.filter((term) => !/^-?\d+$/.test(term)).length).toBeGreaterThan(15);
  expect(pun("eval", "-e", `length (0 :: [${terms.map((term) => `(${term})`)}])`).stdout).toBe("31\n");
  expect(linesOf(pun(...args, "--json")).map((line) => JSON.parse(line))).toEqual(terms);
});

test("a closed pipe ends it quietly", () => {
  const { stdout, stderr } = folder().shell("pun sample --type unit --count 1000000000 --seed 1 | head -n 2");
  expect({ stdout, stderr }).toEqual({ stdout: "()\n()\n", stderr: "" });
});

test.each([
  [[], "required option '--type"],
  [["--type", "Tre"], "<type>:1:1: error"],
  [["--type", "Tre", "--count", "0"], "<type>:1:1: error"],
  [["--type", "integer", "--where", "not"], "<predicate>:1:1: error"],
  [["--type", "integer", "--where", "\\n -> n < n"], "<predicate>:1:1: error: Found no value"],
  [["--type", "integer", "--where", "\\n -> n / 0 > 1", "--json"], "Division by zero"],
  [["--type", "integer -> integer", "--json"], "holds a function"],
  [["--type", "boolean", "--terms", "--where", "not"], "cannot be used with"],
  [["never.pun", "--type", "Never"], "error: `Never` has no finite value"],
  [["missing.pun", "--type", "integer"], "there is no such file"],
])("%j is refused", (args, message) => {
  const { status, stdout, stderr } = folder({ "never.pun": "data Never = More [Never] ." }).pun(
    "sample",
    ...args,
  );
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain(message);
});

test("text and floats are the same as source and as JSON, and hold nothing that a terminal would obey", () => {
  const { pun, write } = folder({ "a.pun": "data R = { __proto__ : String, c : Char, x : Float } ." });
  const args = ["sample", "a.pun", "--type", "R", "--count", "300", "--seed", "1"];
  const [source, json] = [linesOf(pun(...args)), linesOf(pun(...args, "--json"))];
  expect([...source, ...json].join("")).not.toMatch(/[\p{C}\u2028\u2029]/u);
  const rows = json.map((line) => JSON.parse(line));
  expect(rows.some(({ x }) => Object.is(x, -0))).toBe(true);
  expect(rows.map(({ x }) => Object.is(x, -0))).toEqual(source.map((line) => line.endsWith("x: -0.0 }")));
  const codes = rows.map((row) => Array.from(Object.values(row)[0] + row.c, (c) => c.codePointAt(0)));
  expect(codes.flat().some((code) => code < 32)).toBe(true);
  write("b.pun", `import "a.pun" . codes = map (\\r -> map ord (r.__proto__ ++ [r.c])) [${source}] .`);
  expect(JSON.parse(pun("eval", "b.pun", "-e", "codes").stdout)).toEqual(codes);
});
