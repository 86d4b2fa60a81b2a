import { expect, test } from "vitest";
import { copyOf } from "../../support.js";

const [NUMBER, TEXT] = [expect.any(Number), expect.any(String)];

test("calls cross in the native mapping, and the report tells what went wrong in them", () => {
  const flags = ["--seed", "1", "--tests", "200", "--jobs", "1", "--stats", "--reporter", "json"];
  const { status, stdout } = copyOf(import.meta.url).pun("check", "calls.pun", ...flags);
  const results = Object.fromEntries(JSON.parse(stdout).properties.map((result) => [result.name, result]));
  const passed = { status: "passed" };
  const atTen = { status: "failed", counterexample: { n: "10" } };
  expect(results).toMatchObject({
    names: passed,
    calls: passed,
    tries: passed,
    arguments: passed,
    results: passed,
    guarded: { ...passed, unreached: NUMBER, stats: { uninstrumented: [] } },
    throws: { ...atTen, reason: "error", halt: { message: expect.stringContaining("too large") } },
    halves: { reason: "error", counterexample: { n: "1" } },
    loops: { ...atTen, reason: "diverged" },
    exits: { ...atTen, reason: "error" },
    prints: { ...atTen, reason: "false", output: "got 10\n" },
    once: { status: "failed", flaky: true },
  });
  expect(results.throws.halt.stack[0]).toMatchObject({
    file: "code.ts",
    line: 22,
    column: NUMBER,
    name: "checked",
    text: TEXT,
  });
  expect(results.guarded.stats.unreached).toContainEqual(
    expect.objectContaining({ file: "code.ts", line: 42 }),
  );
  expect(status).toBe(1);
});

test("a module that cannot be loaded is an error at the import, and `types` does not load it", () => {
  const { write, pun } = copyOf(import.meta.url);
  write("gone.pun", '\nimport "./gone.ts" { f : integer -> integer } .\nproperty p n . f n == n .');
  const { status, stdout } = pun("check", "gone.pun", "--reporter", "json");
  expect([status, JSON.parse(stdout).errors]).toMatchObject([2, [{ file: "gone.pun", line: 2 }]]);
  expect(pun("types", "gone.pun")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^f : integer -> integer\n/),
  });
});

test("the REPL and a predicate of `sample` call imported code", () => {
  const { pun, punReading } = copyOf(import.meta.url);
  expect(punReading("subtract 44 2\n", "repl", "names.pun").stdout).toBe("42\n");
  const where = "\\n -> subtract n 1 == 2";
  expect(
    pun("sample", "names.pun", "--type", "integer", "--where", where, "--count", "1", "--seed", "1").stdout,
  ).toBe("3\n");
});
