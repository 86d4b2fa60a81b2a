import { project } from "./project.js";

export const IMPORTS = `import { assume, type Int, property } from "pun-lang/test";
import { describe, expect, test, vi } from "vitest";
`;

export const config = (test = "", options = "{ seed: 1 }") => `import { pun } from "pun-lang/vitest";
export default { plugins: [pun(${options})], test: { maxWorkers: 1, ${test} } };`;

/** A project with the plugin. `results` runs vitest, and gives each test by its title. */
export function setUp(files, packages = []) {
  const place = project(["vitest", "pun-lang", ...packages], { "vitest.config.mjs": config(), ...files });
  const results = (...args) => {
    const reporters = ["--reporter=default", "--reporter=json", "--outputFile=out.json"];
    const { status, output } = place.vitest("run", ...args, ...reporters);
    const tests = JSON.parse(place.read("out.json"))
      .testResults.flatMap(({ assertionResults }) => assertionResults)
      .map(({ title, status, meta, failureMessages }) => [
        title,
        {
          status,
          pun: meta.pun,
          args: meta.pun?.arguments?.map(({ value }) => value).join(", "),
          message: failureMessages.join("\n"),
        },
      ]);
    return { status, output, tests: Object.fromEntries(tests) };
  };
  return { ...place, results };
}
