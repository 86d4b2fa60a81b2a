import { expect, test } from "vitest";
import { copyOf } from "../../support.js";
import { results } from "../results.js";

test("the properties compile under strict", () => {
  const files = ["types.props.ts", "only.props.ts", "variables.props.ts"];
  const quiet = { status: 0, stdout: "", stderr: "" };
  expect(copyOf(import.meta.url).tsc("--noEmit", "--skipLibCheck", ...files)).toEqual(quiet);
});

test("each property is a test, and `meta.pun` has its result", () => {
  const copy = copyOf(import.meta.url);
  const { status, tests } = results(copy, {}, "--allowOnly", "types.props", "only.props");
  expect([status, copy.exists(".pun")]).toEqual([1, false]);

  const holding = Object.values(tests).filter(({ ancestorTitles }) => ancestorTitles.includes("holds"));
  expect(holding).toHaveLength(17);
  for (const { title, status, meta } of holding)
    expect([title, status, meta.pun.status]).toEqual([title, "passed", "passed"]);
  expect(tests.assume.meta.pun.discarded).toBeGreaterThan(0);

  const passed = (pun) => ({ status: "passed", meta: { pun: { status: "passed", ...pun } } });
  const failed = (pun) => ({ status: "failed", meta: { pun: { status: "failed", ...pun } } });
  const argument = (name, value) => ({ name, value, matters: expect.any(Boolean) });
  const number = expect.any(Number);
  expect(tests).toMatchObject({
    "its own options": passed({ name: "its own options", seed: 3, tests: 30 }),
    "the plugin's options": passed({ seed: 7, tests: 200, discarded: 0, skipped: 0, exhaustive: false, ms: number }),
    skipped: { status: "skipped" },
    chosen: passed({ exhaustive: true }),
    "not chosen": { status: "skipped" },
    "returns false": failed({
      name: "returns false",
      file: "types.props.ts",
      reason: "false",
      seed: 7,
      tests: number,
      shrinkMs: number,
      shrinkCutShort: false,
      foundBy: expect.any(String),
      counterexample: { n: "100", text: '"a"' },
      arguments: [argument("n", "100"), argument("text", '"a"')],
    }),
    "fails an expect": failed({ reason: "false", counterexample: { xs: "[0, 0]" } }),
    throws: failed({ reason: "error", halt: { message: expect.stringContaining("too large") } }),
    rejects: failed({ reason: "error", counterexample: { n: "1" } }),
    AnyNumber: failed({ counterexample: { n: "NaN" } }),
    AnyValue: failed({ counterexample: { value: expect.stringMatching(/^(NaN|-?Infinity)$/) } }),
    "an example": failed({ foundBy: "example", counterexample: { n: "918273645" } }),
    "discards all": { status: "failed", meta: { pun: { status: "gave-up", tests: 0 } } },
  });
});

test("PUN_SEED and PUN_TESTS override the options of a property and of the plugin", () => {
  const copy = copyOf(import.meta.url);
  const variables = { PUN_SEED: "11", PUN_TESTS: "40", PUN_CACHE_DIR: "elsewhere" };
  const { tests } = results(copy, variables, "variables", "-t", "counted|small");
  expect(tests.counted.meta.pun).toMatchObject({ status: "passed", seed: 11, tests: 40 });
  for (const text of ["--seed 11", "--tests 40"]) expect(tests.small.failureMessages.join()).toContain(text);
  // PUN_CACHE_DIR moves the cache out of the home folder.
  expect([copy.exists("elsewhere"), copy.exists(".cache/pun")]).toEqual([true, false]);
});

test("PUN_TIME overrides the time of a property", () => {
  const { tests } = results(copyOf(import.meta.url), { PUN_TIME: "0.5" }, "variables.props", "-t", "slow");
  expect(tests.slow.status).toBe("passed");
  // Each call waits for 20 ms, so a slower machine only makes fewer of them.
  expect(tests.slow.meta.pun.tests).toBeLessThan(200);
});
