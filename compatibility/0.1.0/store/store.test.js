import { expect, test } from "vitest";
import { copyOf } from "../../support.js";

test("every failure that the release remembered is tried first", () => {
  const { status, stdout, stderr } = copyOf(import.meta.url).pun(
    "check",
    "--tests",
    "1",
    "--reporter",
    "json",
  );
  expect([status, stderr]).toEqual([1, ""]);
  expect(JSON.parse(stdout).properties.map(({ foundBy }) => foundBy)).toEqual(Array(8).fill("memory"));
});

test("--no-store passes over them", () => {
  const { stdout } = copyOf(import.meta.url).pun("check", "a.pun", "--no-store", "--reporter", "json");
  expect(JSON.parse(stdout).properties).toMatchObject([{ foundBy: expect.not.stringMatching("memory") }]);
});
