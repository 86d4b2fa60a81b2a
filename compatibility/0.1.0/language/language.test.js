import { expect, test } from "vitest";
import { copyOf } from "../../support.js";

test("the program has the types that it had, as written and formatted", () => {
  const { pun, read } = copyOf(import.meta.url);
  expect(pun("types", "all.pun")).toMatchObject({ status: 0, stdout: read("types.txt") });
  expect(pun("fmt", "all.pun").status).toBe(0);
  expect(pun("types", "all.pun")).toMatchObject({ status: 0, stdout: read("types.txt") });
});

test("it means what it meant", () => {
  const { stdout } = copyOf(import.meta.url).pun(
    "check",
    "all.pun",
    "--seed",
    "1",
    "--tests",
    "200",
    "--reporter",
    "json",
  );
  expect(JSON.parse(stdout).properties.map(({ status }) => status)).toEqual(Array(8).fill("passed"));
});
