// The project in examples/vitest, as it stands and with the bugs that its README suggests.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ROOT } from "./project.js";
import { setUp } from "./support.js";

const read = (path) => readFileSync(`${ROOT}/examples/vitest/${path}`, "utf8");
const paths = [
  "tsconfig.json",
  "package.json",
  ...readdirSync(`${ROOT}/examples/vitest/src`).map((name) => `src/${name}`),
];
const statuses = ({ tests }) => Object.values(tests).map(({ pun }) => pun.status);

test("it compiles and passes, and each change in its README is caught", { tags: ["slow"] }, () => {
  const { results, write, tsc } = setUp(
    {
      ...Object.fromEntries(paths.map((path) => [path, read(path)])),
      "own.config.ts": read("vitest.config.ts"),
    },
    ["zod"],
  );
  const run = () => statuses(results("--config", "own.config.ts", "--sequence.seed=1", "--maxWorkers=1"));
  expect(tsc("-p", ".")).toEqual({ status: 0, output: "" });
  expect(run()).toEqual(["passed", "passed", "passed"]);
  for (const [, path, before, after] of read("README.md").matchAll(
    /^\| \[`(.*?)`.*?\|.*?\| `(.*?)` +\| `(.*?)` +\|$/gm,
  ))
    write(`src/${path}`, read(`src/${path}`).replace(before, after));
  expect(run()).toEqual(["failed", "failed", "failed"]);
});
