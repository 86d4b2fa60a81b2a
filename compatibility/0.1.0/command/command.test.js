import { expect, test, vi } from "vitest";
import { copyOf } from "../../support.js";

const here = () => copyOf(import.meta.url);
const report = (line) => JSON.parse(here().pun("check", "--reporter", "json", ...line.split(" ")).stdout);
const sees = (run, text) => vi.waitFor(() => expect(run.output()).toContain(text), { timeout: 60_000 });
const [NUMBER, TEXT] = [expect.any(Number), expect.any(String)];

test.each([
  ["--version", 0, /^\d+\.\d+\.\d+/],
  ["-V", 0, /^\d+\.\d+\.\d+/],
  ["--help", 0, /check/],
  ["help check", 0, /--seed/],
  ["check -h", 0, /--seed/],
  [
    "check good.pun --tests 1_000 --seed -3 --jobs 2 --strategy auto --reporter pretty --stats --no-store",
    0,
    /grows/,
  ],
  ["check good.pun --reporter junit", 0, /<testsuite [^>]*tests="2"[\s\S]*<testcase [^>]*name="grows"/],
  ["check bad.pun --only commutes --reporter junit", 1, /<failure /],
  ["check good.pun bad.pun --only commutes", 1, /n = 1/],
  ["check bad.pun --only never --tests 10", 1, /never/],
  ["check broken.pun good.pun", 2, /grows/],
  ["check --only either", 2, /either/],
  ["check missing.pun", 2, /^/],
  ["check good.pun --tests 0", 2, /^$/],
  ["check --no-such-flag", 2, /^$/],
  ["--check good.pun", 0, /either/],
  ["--check bad.pun commutes", 1, /commutes/],
  ["types good.pun", 0, /^double : integer -> integer\n/],
  ["--types good.pun", 0, /^double : integer -> integer\n/],
  ["types broken.pun", 2, /^$/],
  ["eval -e 1+2", 0, /^3\n$/],
  ["eval good.pun --expression double(21)", 0, /^42\n$/],
  ["sample --type boolean", 0, /^((true|false)\n){10}$/],
  ["sample good.pun --type integer --where equal(double(4)) --count 2 --seed 1", 0, /^8\n8\n$/],
  [
    "sample --type Maybe(integer) --where equal(Just[1]) --count 1 --json",
    0,
    /^\{"tag":"Just","fields":\[1\]\}\n$/,
  ],
  ["sample --type integer --terms --json --count 2 --seed 1", 0, /^(".+"\n){2}$/],
  ["fmt --check good.pun", 0, /^/],
])("pun %s exits with %i", (line, status, output) => {
  expect(here().pun(...line.split(" "))).toMatchObject({ status, stdout: expect.stringMatching(output) });
});

test("the report of a pass", () => {
  const { properties, ...run } = report("good.pun --seed 7 --tests 200 --stats");
  expect(run).toMatchObject({ version: 1, seed: 7, interrupted: false, errors: [] });
  expect(properties).toMatchObject([
    {
      file: "good.pun",
      name: "grows",
      status: "passed",
      tests: 200,
      discarded: NUMBER,
      skipped: 0,
      tooDeep: 0,
      exhaustive: false,
      ms: NUMBER,
    },
    { name: "either", status: "passed", tests: 2, exhaustive: true },
  ]);
  const { stats } = properties[0];
  expect(stats).toMatchObject({
    meanSize: NUMBER,
    distinct: NUMBER,
    conjuncts: [{ text: "n > 0", discarded: NUMBER }],
    unreached: [],
  });
  expect([stats.sizes[0], stats.samples[0], Object.values(stats.methods)[0]]).toMatchObject([
    { from: NUMBER, to: NUMBER, tests: NUMBER },
    [TEXT],
    NUMBER,
  ]);
});

test("the report of failures and errors", () => {
  const { properties, errors } = report("bad.pun broken.pun --seed 1 --tests 500");
  expect(errors).toMatchObject([{ file: "broken.pun", line: 1, column: 7, message: TEXT }]);
  const values = [
    { label: "left", value: "-1" },
    { label: "right", value: "1" },
  ];
  expect(properties).toMatchObject([
    {
      status: "failed",
      reason: "false",
      counterexample: { m: "0", n: "1" },
      term: "let m = 0 in let n = 1 in m - n == n - m",
      arguments: [
        { name: "m", value: "0", matters: true },
        { name: "n", value: "1", matters: true },
      ],
      falseParts: [
        { file: "bad.pun", line: 4, column: 25, start: 98, end: 112, text: "m - n == n - m", values },
      ],
      foundBy: TEXT,
      shrinkMs: NUMBER,
      shrinkCutShort: false,
    },
    { arguments: [{ tree: { label: "Bin", children: [{ label: "Tip", children: [] }, { label: "Tip" }] } }] },
    {
      reason: "error",
      halt: { message: TEXT, at: { line: 2 }, calls: [{ call: "invert 0", line: 6, omitted: 0 }] },
    },
    { reason: "diverged", counterexample: { n: "3" } },
    {
      status: "gave-up",
      tests: 0,
      endedBy: "effort",
      rejectedMost: { text: "n * n == 2", discarded: NUMBER },
    },
  ]);
});

test("--only, --shard, --strategy and --time", () => {
  const names = (line) => report(line).properties.map(({ name }) => name);
  expect(names("bad.pun --only commutes --only flat")).toEqual(["commutes", "flat"]);
  expect([...names("good.pun --shard 1/2"), ...names("good.pun --shard 2/2")].sort()).toEqual([
    "either",
    "grows",
  ]);
  expect(report("bad.pun --only commutes --strategy terms").properties).toMatchObject([{ foundBy: "terms" }]);
  expect(report("good.pun --only grows --time 0.2").properties).toMatchObject([{ endedBy: "stop" }]);
});

test("--watch checks again after a change", async () => {
  const { start, write } = here();
  const run = start("check", "good.pun", "--watch");
  await sees(run, "2 passed");
  write("good.pun", "property added . true .");
  await sees(run, "added");
});

test("Ctrl-C exits with 130", async () => {
  const { start, write } = here();
  write("long.pun", "property first . true . property long n . n + 0 == n .");
  const run = start("check", "long.pun", "--time", "600");
  await sees(run, "first");
  run.child.kill("SIGINT");
  expect(await run.exit).toBe(130);
});

test("fmt", () => {
  const { pun, write, read } = here();
  write("untidy.pun", "double x=x+x.");
  expect([pun("fmt", "--check", "untidy.pun").status, read("untidy.pun")]).toEqual([1, "double x=x+x."]);
  expect([pun("fmt").status, read("untidy.pun")]).toEqual([0, "double x = x + x .\n"]);
});

test.each([
  ["--out", "out.js", "out.d.ts"],
  ["-o", "out.mjs", "out.d.mts"],
])("build %s %s", (flag, module, declarations) => {
  const { pun, read } = here();
  expect(pun("build", "good.pun", flag, module).status).toBe(0);
  for (const file of [module, declarations]) expect(read(file)).toContain("double");
});

test.each([
  [["repl", "good.pun"], ""],
  [["good.pun"], ""],
  [[], ":l good.pun\n:reload\n"],
])("the REPL, as pun %j", (args, first) => {
  const entries = `${first}half n = n / 2 .\nhalf (double 21)\n:type double\n:check either\n:q\n1234\n`;
  const { status, stdout } = here().punReading(entries, ...args);
  expect(stdout).toMatch(/^21\ndouble : integer -> integer\n.*either/m);
  expect([status, stdout.includes("1234\n")]).toEqual([0, false]);
});

test.each([[["lsp"]], [["lsp", "--stdio"]]])("pun %j serves an editor", async (args) => {
  const run = here().start(...args);
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    run.child.stdin.write(`Content-Length: ${body.length}\r\n\r\n${body}`);
  };
  send({ id: 1, method: "initialize", params: { processId: null, rootUri: null, capabilities: {} } });
  await sees(run, "hoverProvider");
  send({ id: 2, method: "shutdown" });
  await sees(run, '"id":2');
  send({ method: "exit" });
  expect(await run.exit).toBe(0);
});
