// What a failing property shows, and how it comes again.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { config, IMPORTS, setUp } from "./support.js";

test("a failure has vitest's diff and frame, the arguments, and only its own output", () => {
  const { output, tests } = setUp({
    "a.test.ts": `${IMPORTS}
property("diff", (n: Int) => {
  console.log("saw", n);
  expect({ n: Math.min(n, 10) }).toEqual({ n });
});
property("quiet", (n: Int) => console.log("passing", n));
property("inner", (n: Int) => {
  throw new AggregateError([new RangeError("first", { cause: "deeper" })], "several", { cause: new Error("root") });
});
property("alike", () => expect("\\u2126").toBe("\\u03a9"));
property("long", (xs: Int[]) => xs.length < 300);
property("rare", (n: Int) => {
  assume(Number.isInteger(n));
  assume(n !== n);
});
property("options", (n: Int) => true, { test: 5 });
const leaked: string[] = [];
property("leaks", (s: string) => leaked.push(s) === 1);`,
  }).results();
  expect(output).toMatch(
    /AssertionError: expected \{ n: 10 \} to deeply equal \{ n: 11 \}\n\nFailed after \d+ tests?:\n +n = 11\n/,
  );
  expect(output).toMatch(/- {3}"n": 11,\n\+ {3}"n": 10,/);
  expect(output).toMatch(/❯ a\.test\.ts:6:34\n(.*\n)+ +6\| {3}expect/);
  expect(output.match(/^(saw|passing) .*/gm)).toEqual(["saw 11"]);
  expect(tests.inner.message).toContain(
    'several\n  cause: Error: root\n  errors[0]: RangeError: first\n    cause: "deeper"',
  );
  expect(tests.alike.message).toContain('received "\\u2126"\n  expected "\\u03A9"');
  expect(tests.long.args).toBe("Array(300).fill(0)");
  expect(tests.rare.message).toMatch(/Gave up.*a\.test\.ts:16 +assume\(n !== n\)/s);
  expect(tests.options.message).toContain("`test`");
  expect(tests.leaks.message).toContain("may keep state between calls");
  expect(tests.diff.message).not.toMatch(/property\.cjs|evalmachine/);
});

test("the replay command repeats the run, whatever the name holds", () => {
  const name = 'it\'s $(touch x) `y` [a.b] "é"';
  const { cwd, results, write } = setUp({
    "vitest.config.mjs": config("", "{ store: false }"),
    "a b.test.ts": `${IMPORTS}describe("group", () => property(${JSON.stringify(name)}, (xs: Int[]) => !xs.includes(77)));
      test("other", () => expect(1).toBe(2));`,
  });
  const { message } = results().tests[name];
  const [, verdict, command] = /(Failed after .*)\n.*\n\nReplay: (.*)/.exec(message);
  write("npx", `#!/bin/sh\nshift; exec "${process.execPath}" node_modules/vitest/vitest.mjs "$@"`);
  const env = { NO_COLOR: "1", PATH: `${cwd}:${process.env.PATH}` };
  const again = spawnSync("sh", ["-c", `chmod +x npx; ${command} 2>&1; ls`], {
    cwd,
    env,
    encoding: "utf8",
  }).stdout;
  expect(again).toContain(verdict);
  expect(again).toMatch(/1 failed \| 1 skipped/);
  expect(again).not.toMatch(/^x$/m);
});

test("a failure is tried first next time, unless it no longer fits the types", () => {
  const source = (type) => `${IMPORTS}
    property("p", (when: Map<${type}, Date>) => when.size < 2, { tests: 200 });
    property("long", (bytes: Uint8Array) => bytes.length < 65536);`;
  const { results, write } = setUp({ "a.test.ts": source("bigint") });
  const first = results().tests;
  const second = results().tests;
  for (const name of ["p", "long"])
    expect(second[name]).toMatchObject({
      args: first[name].args,
      pun: { foundBy: "memory", tests: 1, shrinkCutShort: false },
    });
  write("a.test.ts", source("string"));
  const { pun, args } = results("-t", "p").tests.p;
  expect([pun.foundBy === "memory", args]).toEqual([false, expect.stringContaining('[["", new Date')]);
});

test("without the plugin, a property says which line to add", () => {
  const { tests } = setUp({
    "vitest.config.mjs": "export default {};",
    "a.test.ts": `${IMPORTS}property("p", (n: Int) => true); test("plain", () => {});`,
  }).results();
  expect(tests).toMatchObject({
    p: { message: expect.stringContaining("plugins: [pun()]") },
    plain: { status: "passed" },
  });
});
