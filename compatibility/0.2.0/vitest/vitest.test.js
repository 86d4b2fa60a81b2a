import { basename } from "node:path";
import { expect, test } from "vitest";
import { copyOf } from "../../support.js";

/** Each test under `FILE > NAME`. */
function results({ vitest, read }, config, ...args) {
  const { status } = vitest("run", "--config", config, "--reporter=json", "--outputFile=out.json", ...args);
  const tests = JSON.parse(read("out.json")).testResults.flatMap(({ name, assertionResults }) =>
    assertionResults.map((result) => [`${basename(name)} > ${result.title}`, result]),
  );
  return { status, tests: Object.fromEntries(tests) };
}

test("both configurations compile under strict", () => {
  const { tsc } = copyOf(import.meta.url);
  const flags = ["--noEmit", "--skipLibCheck"];
  expect(tsc(...flags, "every-option.ts", "no-option.ts")).toEqual({ status: 0, stdout: "", stderr: "" });
});

test("each property is a test, under the options", () => {
  const copy = copyOf(import.meta.url);
  const { status, tests } = results(copy, "every-option.ts");
  expect(tests).toMatchObject({
    "capped.pun > never-grows": { status: "passed" },
    "capped.pun > same": { status: "failed" },
    "library.pun > loads": { status: "passed" },
  });
  for (const text of ["n = 11", "--seed 7", "--tests 300"])
    expect(tests["capped.pun > same"].failureMessages.join()).toContain(text);
  expect([status, copy.exists(".pun")]).toEqual([1, false]);
});

test("without options, -t chooses a property, and its failure is remembered for the command", () => {
  const copy = copyOf(import.meta.url);
  expect(results(copy, "no-option.ts", "capped.pun", "-t", "same").tests).toMatchObject({
    "capped.pun > never-grows": { status: "skipped" },
    "capped.pun > same": { status: "failed" },
  });
  const { stdout } = copy.pun("check", "capped.pun", "--only", "same", "--reporter", "json");
  expect(JSON.parse(stdout).properties).toMatchObject([{ foundBy: "memory" }]);
});
