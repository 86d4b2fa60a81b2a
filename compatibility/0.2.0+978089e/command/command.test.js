import { expect, test } from "vitest";
import { copyOf } from "../../support.js";

test("the JSON report has `given`, `brief` and `areCommands`", () => {
  const text = JSON.stringify("a".repeat(700));
  const flags = ["--reporter", "json", "--no-store", "--seed", "1", "--jobs", "1"];
  const inputs = ["--input", "given.n=12345", "--input", `long.text=${text}`];
  const { status, stdout } = copyOf(import.meta.url).pun("check", ...flags, ...inputs);
  const [given, long, steps] = JSON.parse(stdout).properties;
  expect(status).toBe(1);
  expect(given).toMatchObject({ foundBy: "memory", given: true, counterexample: { n: "100" } });
  expect(long.arguments[0].brief.length).toBeLessThan(long.arguments[0].value.length);
  expect(steps.falseParts[0].steps).toMatchObject({ of: "commands", areCommands: true });
  expect(steps).not.toHaveProperty("given");
});
