// Runs shop.test.ts again with its bugs planted, to show that each property finds its own.
import { spawnSync } from "node:child_process";
import { beforeAll, expect, test } from "vitest";

type Result = { title: string; status: string; failureMessages: string[] };
let results: Result[];

beforeAll(() => {
  const { stdout } = spawnSync("vitest", ["run", "shop.test.ts", "--reporter=json"], {
    // A run ends at its first failure, so a high count costs nothing, and leaves no find to luck.
    env: { ...process.env, BUGS: "1", PUN_TESTS: "5000" },
    encoding: "utf8",
  });
  results = JSON.parse(stdout).testResults[0].assertionResults;
});

const resultOf = (name: string) => results.find(({ title }) => title === name);

test.each([
  ["a valid order is accepted", /duplicate key.*order = /s],
  ["the gateway holds the revenue", /\.place\(.*\.cancel\(.*\.pay\(/s],
  ["a retry charges once", /less than or equal to 1.*took effect, then rejected/s],
  ["a cancelled order costs nothing", /to be \+0.*took effect, then rejected/s],
])("a bug breaks the claim that %s", (name, report) => {
  expect(resultOf(name)?.failureMessages[0]).toMatch(report);
});

test("the database closes after those failures", () => {
  expect(resultOf("the database still closes")?.status).toBe("passed");
});
