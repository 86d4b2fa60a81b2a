import { expect, test } from "vitest";
import { copyOf } from "../../support.js";

test("every failure that the release remembered is read back exactly, and tried first", () => {
  const { pun, read } = copyOf(import.meta.url);
  const { status, stdout, stderr } = pun("check", "--tests", "1", "--reporter", "json");
  expect([status, stderr]).toEqual([1, ""]);
  const { properties } = JSON.parse(stdout);
  expect(properties.map(({ foundBy }) => foundBy)).toEqual(Array(8).fill("memory"));
  expect(Object.fromEntries(properties.map(({ name, counterexample }) => [name, counterexample]))).toEqual(
    JSON.parse(read("counterexamples.json")),
  );
});

test("the inputs of the release's replay lines fail without the store", () => {
  const { pun, read } = copyOf(import.meta.url);
  const inputs = Object.entries(JSON.parse(read("counterexamples.json"))).flatMap(([property, values]) =>
    Object.entries(values).flatMap(([name, value]) => ["--input", `${property}.${name}=${value}`]),
  );
  const { stdout } = pun("check", "--no-store", "--tests", "1", "--reporter", "json", ...inputs);
  expect(JSON.parse(stdout).properties.map(({ foundBy }) => foundBy)).toEqual(Array(8).fill("memory"));
});
