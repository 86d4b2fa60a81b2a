// Code under test has probes, or pun says that it has none.
import { expect, test } from "vitest";
import { config, IMPORTS, setUp } from "./support.js";

const ROUTE = "(topic) => topic !== ['refund', 'EUR'].join(':')";

test("without isolation, what an ordinary test loaded has probes, and mocks of `fs` see nothing of pun's", () => {
  const { tests, output } = setUp({
    "vitest.config.mjs": config(`isolate: false, sequence: { sequencer: class {
      sort = (files) => files.toSorted((a, b) => a.moduleId.localeCompare(b.moduleId)) } }`),
    "route.ts": `export default ${ROUTE};`,
    "late.ts": `export default ${Math.random()};`,
    "node_modules/common/index.js": `module.exports = ${ROUTE}; module.exports.cache = require.cache;`,
    "a.test.ts": `import fs from "node:fs"; import { expect, test, vi } from "vitest";
      import "./route.ts"; import common from "common";
      test("require", () => expect(common.cache).toBeDefined());
      test("spies", async () => {
        const names = ["readFileSync", "writeFileSync", "openSync", "readSync", "writeSync", "closeSync", "lstatSync"];
        const spies = names.map((name) => vi.spyOn(fs, name));
        await import("./late.ts");
        const paths = spies.flatMap((spy) => spy.mock.calls.map(([path]) => String(path)));
        vi.restoreAllMocks();
        expect(paths.filter((path) => path.includes(process.env.PUN_CACHE_DIR))).toEqual([]);
      });`,
    "b.test.ts": `${IMPORTS}import route from "./route.ts"; import common from "common";
      property("source", (topic: string) => route(topic));
      property("package", (topic: string) => common(topic));
      property("holds", (n: Int) => n === n, { tests: 10 });`,
  }).results();
  expect(tests).toMatchObject({
    require: { status: "passed" },
    spies: { status: "passed" },
    source: { args: '"refund:EUR"' },
    package: { args: '"refund:EUR"' },
    holds: { status: "passed" },
  });
  expect(output).not.toContain("without probes");
});

test("pun names the code that has no probes, and the pool that it cannot use", () => {
  const holds = (name) => `property("${name}", (n: Int) => n === n, { tests: 10 });`;
  const project = (name, more = "") =>
    `{ extends: true, test: { name: "${name}", include: ["${name}.test.ts"], ${more} } }`;
  const { tests, output } = setUp({
    "vitest.config.mjs": config(`projects: [
      ${project("files", 'execArgv: ["--import", "early", "--require", "required"]')},
      ${project("helper")},
      ${project("runner", 'execArgv: ["--import", "./frozen.mjs"]')},
      ${project("pool", 'pool: "vmThreads"')}]`),
    "node_modules/early/package.json": '{ "type": "module", "main": "index.js" }',
    "node_modules/early/index.js": "export default 1;",
    "node_modules/required/index.js": "",
    "node_modules/outer/index.js": 'require("required");',
    "node_modules/large/index.js": `//${"x".repeat(3_000_000)}`,
    "files.test.ts": `${IMPORTS}import "early"; import "outer"; import "large"; ${holds("a")} ${holds("b")}`,
    "subject.ts": "export default 1;",
    "laws.ts": `${IMPORTS}export function laws() { ${holds("c")} }`,
    "helper.test.ts": 'import "./subject.ts"; import { laws } from "./laws.ts"; laws();',
    // This stands for a vitest that runs its modules in some other way.
    "frozen.mjs": `import vm from "node:vm"; const { runInThisContext } = vm;
      Object.defineProperty(vm, "runInThisContext", { get: () => runInThisContext, set() {} });`,
    "runner.test.ts": `${IMPORTS}${holds("d")}`,
    "pool.test.ts": `${IMPORTS}${holds("e")} test("plain", () => {});`,
  }).results();
  expect(output.match(/node_modules\/\w+\/index.js: \w+ \w+ \w+/g).sort()).toEqual([
    "node_modules/early/index.js: it was loaded",
    "node_modules/large/index.js: pun could not",
    "node_modules/required/index.js: it was loaded",
  ]);
  expect(output).toContain("subject.ts: it was loaded before any property was seen");
  expect(output).toMatch(/runner.test.ts > d\nThe code under test ran without probes/);
  expect(tests.e.message).toMatch(/"vmThreads".*"forks"/);
  expect(Object.keys(tests).filter((name) => tests[name].status !== "passed")).toEqual(["e"]);
});
