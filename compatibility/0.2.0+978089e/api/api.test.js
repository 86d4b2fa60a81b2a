import { expect, test } from "vitest";
import { copyOf } from "../../support.js";

test("the program compiles under strict, and runs", () => {
  const { tsc, node } = copyOf(import.meta.url);
  const quiet = { status: 0, stdout: "", stderr: "" };
  expect(tsc("main.ts")).toEqual(quiet);
  expect(node("main.js")).toEqual(quiet);
});
