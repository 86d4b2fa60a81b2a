// The suite that every runner must pass, and what is vitest's own about `check`.
import { judgeSuite, suiteFiles } from "@pun-lang/property/testing/suite.js";
import { expect, test } from "vitest";
import { setUp } from "./support.js";

test("the suite", () => {
  const { results, read } = setUp(suiteFiles("vitest"));
  const { output } = results();
  expect(judgeSuite(read("out.json"), output)).toBe(
    "PUN_SEED=1 npx vitest run cases.test.ts -t 'from a source$'",
  );
});

test("`check` in each, with fixtures, in concurrent tests, and against the time limit", () => {
  const source = `import { check, type Int } from "pun-lang/test";
import { describe, test } from "vitest";
const sleep = (ms: number) => new Promise((end) => setTimeout(end, ms));
test.each([2, 5])("below %i", (most) => check((n: Int) => n < most));
test.extend({ most: 8 })("fixture", ({ most }) => check((n: Int) => n < most));
describe.concurrent("together", () => {
  test("soft", ({ expect }) => check(async (n: Int) => void expect.soft(await n).toBeLessThan(9)));
  test("counted", ({ expect }) => check(async (n: Int) => { expect.assertions(1); expect(await n).toBe(n); }, { tests: 30 }));
});
test("slow", () => check((n: Int) => sleep(100)), 600);
test("ends in time", () => check((n: Int) => sleep(2)), 1500);
test("nested", () => check((n: Int) => check((m: Int) => true)));`;
  expect(setUp({ "a.test.ts": source }).results().tests).toMatchObject({
    "below 2": { args: "2" },
    "below 5": { args: "5" },
    fixture: { args: "8" },
    soft: { args: "9" },
    counted: { status: "passed" },
    slow: { status: "failed", message: expect.stringContaining("Raise `testTimeout`") },
    "ends in time": { status: "passed" },
    nested: { message: expect.stringContaining("inside a property") },
  });
});
