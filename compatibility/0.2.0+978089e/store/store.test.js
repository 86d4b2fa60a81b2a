import { expect, test } from "vitest";
import { copyOf } from "../../support.js";
import { results } from "../results.js";

test("every failure that the release remembered is read back exactly, and tried first", () => {
  const { tests } = results(copyOf(import.meta.url), { PUN_TESTS: "1" });
  const remembered = { status: "failed", meta: { pun: { reason: "false", foundBy: "memory" } } };
  expect(tests).toMatchObject({
    "each of those was given its stored input": { status: "passed", failureMessages: [] },
    "a function": remembered,
    promises: remembered,
  });
  expect(Object.values(tests).filter(({ status }) => status === "passed")).toHaveLength(8);
});
