// `apply`, on the services under services/.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { config, setUp } from "./support.js";

const folder = new URL("services/", import.meta.url);
const read = (name) => readFileSync(new URL(name, folder), "utf8");
const sources = Object.fromEntries(readdirSync(folder).map((name) => [name, read(name)]));
const withTests = (name) =>
  setUp({
    ...sources,
    "a.test.ts": read(name),
    "vitest.config.mjs": config("testTimeout: 60_000", "{ seed: 1, tests: 200 }"),
  });

test("planted bugs are found and shrunk on most seeds, and their mended twins pass", {
  tags: ["slow"],
}, () => {
  const { tests } = withTests("rates.ts").results();
  for (const [name, calls] of Object.entries({ auth: 4, bank: 5, files: 5, rows: 5 })) {
    const scripts = [0, 1, 2].map((seed) => tests[`${name} ${seed}`].pun.script ?? "");
    const shortest = scripts.filter((script) => script.match(/\);/g)?.length <= calls);
    expect.soft(shortest.length, scripts.join("\n\n")).toBeGreaterThanOrEqual(2);
    expect.soft(tests[`${name}, mended`]).toMatchObject({ status: "passed", message: "" });
  }
});

test("reports, refusals, and a failure that is remembered", () => {
  const project = withTests("edges.ts");
  const { tests, output } = project.results();
  const script = [
    "const r1 = await desk.hold();",
    'await desk.release(r1["seat-id"]);',
    'await desk.release(r1["seat-id"]);',
  ];
  expect(tests.remembered.message).toContain(`:\n    ${script.join("\n    ")}\n\nReplay`);
  expect(new Function(`return ${tests.remembered.args}`)()).toHaveLength(3);
  expect(tests["results keep their types"].message).toBe("");
  expect(tests["args are what the method is given"].message).toBe("");
  expect(tests["an example"].pun).toMatchObject({ foundBy: "example", script: "httpDesk.visit();" });
  expect(tests["a result of a narrower type"].message).toContain("tickets.use(r1);");
  expect(tests["without apply"].message).toContain(
    `calls = [\n${'      { method: "visit", args: [] },\n'.repeat(2)}    ]`,
  );
  expect(tests["a handle without apply"].message).toMatch(/class Handle.*make each call with `apply/);
  expect(tests["a handle elsewhere"].message).toMatch(/class Handle/);
  expect(tests["a handle that nothing returns"].message).toMatch(
    /args\[0\] is an instance of the class Handle/,
  );
  expect(output).toContain("`apply` skipped every call of `duplicate`");
  expect(tests.outside.message).toContain("`apply` was called outside a property");
  expect(project.results("-t", "remembered").tests.remembered.pun).toMatchObject({
    foundBy: "memory",
    script: script.join("\n"),
  });
});
