import { XMLParser, XMLValidator } from "fast-xml-parser";
import { describe, expect, test } from "vitest";
import { folder, hasTerminal } from "./support.js";

const LAWS = "property add m n . m + n == n + m .\nproperty sub m n . m - n == n - m .\n";

describe("the pretty report", () => {
  test("has a dot for each of 50 tests, and explains a failure", () => {
    expect(folder({ "laws.pun": LAWS }).pun("check", "--seed", "7", "--tests", "50")).toEqual({
      status: 1,
      stderr: "",
      stdout: `testing add: ${".".repeat(50)} ok
testing sub: .. failed after 2 tests

  laws.pun:2:20   m - n == n - m
    m = 0
    n = 1
    left  -1
    right 1

1 passed, 1 failed. Replay: pun check laws.pun --only sub --seed 7 --tests 50
`,
    });
  });

  test("draws trees, marks differences, and shows errors and refusals", async () => {
    const source = `data T = E | N [T, integer, T] .
keys t = case t of ; E -> [] ; N [l, x, r] -> keys l ++ x :: keys r .
upto n = if n == 0 then [] else upto (n - 1) ++ [n] .
half n = 10 / n .
property tree t (unused : boolean) . keys t != [1, 2, 3] .
property long . upto 60 == map (\\n -> if n == 41 then 0 else n) (upto 60) .
property wraps xs . sum (xs ++ [0]) >= 0 ==> length xs < 40 .
property error n . half (n - 1) < 100 .
property never b . b && not b ==> true .`;
    const { stdout } = folder({ "a.pun": source }).pun("check", "--seed", "1");
    await expect(stdout.replace(/: \.* ?(.*) after .*/g, ": $1")).toMatchFileSnapshot("snapshots/report.txt");
  });

  test("shows what was tested", () => {
    const source =
      "f m = case m of ; Just [_] -> 1 ; Nothing -> 0 .\nproperty p (m : Maybe boolean) . m != Nothing ==> f m == 1 .";
    const { stdout } = folder({ "a.pun": source }).pun("check", "--stats");
    for (const text of [
      "2 tests, 2 distinct",
      "mean 1:",
      "exhaustive 100%",
      "1 m != Nothing",
      "a.pun:1:35   Nothing",
    ])
      expect(stdout).toContain(text);
  });

  test("ends with a command that a shell runs as it is", () => {
    const { pun, shell } = folder({ "-it's $(a) é.pun": "property k' n . n < 3 ." });
    const { stdout } = pun("check", "--no-store");
    const again = shell(`${stdout.split("Replay: ")[1].trim()} --no-store`);
    expect(again.stdout.replace("./-", "-").split("Replay")[0]).toBe(stdout.split("Replay")[0]);
  });

  test("is coloured only when asked, if piped", () => {
    const { run } = folder({ "laws.pun": LAWS });
    expect(run(["check", "--tests", "50"], { env: { FORCE_COLOR: "1" } }).stdout).toContain("\u001b[31m");
    expect(
      run(["check", "--tests", "50"], { env: { FORCE_COLOR: "1", NO_COLOR: "1" } }).stdout,
    ).not.toContain("\u001b");
  });

  test.runIf(hasTerminal)("shows progress on a terminal", async () => {
    const run = folder({ "laws.pun": LAWS }).startOnTerminal("check --only add --time 1");
    await run.sees(" tests\r\u001b[K");
    await run.sees("\u001b[32mok");
    expect(await run.exit).toBe(0);
  });
});

test("the JSON report has its version, its seed and each property", () => {
  expect(folder({ "laws.pun": LAWS }).report("--seed", "7")).toMatchObject({
    version: 1,
    seed: 7,
    properties: [
      { file: "laws.pun", name: "add", status: "passed", tests: 10_000, discarded: 0, exhaustive: false },
      {
        name: "sub",
        status: "failed",
        reason: "false",
        counterexample: { m: "0", n: "1" },
        ms: expect.any(Number),
      },
    ],
  });
});

test("the JUnit report is XML, whatever the names hold", () => {
  const name = 'a<b>&"\u0001.pun';
  const { stdout, status } = folder({
    [name]: `${LAWS}property less n . n < 1 && true .`,
    "broken.pun": "f = ]]> .",
  }).pun("check", "--tests", "200", "--reporter", "junit");
  expect([XMLValidator.validate(stdout), status]).toEqual([true, 2]);
  const { testsuites } = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: "",
    htmlEntities: true,
  }).parse(stdout);
  expect(testsuites).toMatchObject({ tests: "4", failures: "2", errors: "1" });
  // All that Jenkins's schema allows here.
  expect(Object.keys(testsuites).sort()).toEqual([
    "errors",
    "failures",
    "name",
    "tests",
    "testsuite",
    "time",
  ]);
  const suite = testsuites.testsuite[1];
  expect(suite.name).toBe('a<b>&"\uFFFD.pun');
  expect(suite.testcase[2].failure["#text"]).toContain("n < 1");
});

describe("paths", () => {
  test("folders are searched, but not hidden ones or node_modules, and a broken file stops no other", () => {
    const sound = "property p . true .";
    const { pun } = folder({
      "a/b.pun": "f = 1 + true .",
      "c/d.pun": sound,
      ".e/f.pun": sound,
      "node_modules/g.pun": sound,
      "h.txt": sound,
    });
    const { status, stdout, stderr } = pun("check", ".", "c/d.pun", "--reporter", "json");
    expect(JSON.parse(stdout)).toMatchObject({
      properties: [{ file: "c/d.pun" }],
      errors: [{ file: "a/b.pun", line: 1, column: 9 }],
    });
    expect([status, stderr]).toEqual([2, expect.stringContaining("a/b.pun:1:9: error")]);
  });

  test("a file that cannot be read is refused with its cause", () => {
    const { status, stderr } = folder().pun("check", "missing.pun");
    expect([status, stderr]).toEqual([2, expect.stringContaining("there is no such file")]);
  });

  test("a run that finds no property says so", () => {
    expect(folder({ "a.pun": "f = 1 ." }).pun("check", "a.pun")).toEqual({
      status: 0,
      stdout: "",
      stderr: "Found no property in a.pun.\n",
    });
  });
});

test.each([
  [["--only", "ad"], "There is no property `ad`. The nearest names: add"],
  [["--tests", "0"], "whole number"],
  [["--tests", "9007199254740992"], "from 1 to 9007199254740991"],
  [["--seed", "-9007199254740992"], "from -9007199254740991 to 9007199254740991"],
  [["--time", "1e999"], "at most 1.79"],
  [["--seed", "1.5"], "whole number"],
  [["--time", "soon"], "number of seconds"],
  [["--shard", "3/2"], "I/N"],
  [["--strategy", "luck"], "auto, terms"],
  [["--test", "5"], "Did you mean --tests"],
])("refuses %j", (args, message) => {
  const { status, stdout, stderr } = folder({ "laws.pun": LAWS }).pun("check", ...args);
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringContaining(message)]);
});

describe("threads and shards", () => {
  test("--shard deals the properties out", () => {
    const { report } = folder({ "laws.pun": LAWS });
    const names = (shard) => report("--tests", "10", "--shard", shard).properties.map(({ name }) => name);
    expect([names("1/2"), names("2/2")].sort()).toEqual([["add"], ["sub"]]);
  });

  test("a worker that runs out of memory is reported against its property, and the run goes on", {
    tags: ["slow"],
  }, () => {
    const source =
      "grow n xs = if n == 0 then xs else grow (n - 1) (n :: xs) . property big . grow 6500000 [] != [] . property next . true .";
    const { stdout, status } = folder({ "a.pun": source }).run(["check", "--reporter", "json"], {
      env: { NODE_OPTIONS: "--max-old-space-size=160" },
    });
    expect(JSON.parse(stdout).properties).toMatchObject([
      { status: "gave-up", crashed: "its thread ran out of memory" },
      { status: "passed" },
    ]);
    expect(status).toBe(1);
  });
});

test("--time alone runs until the time is up, and --tests still ends a run", () => {
  const { report } = folder({ "laws.pun": LAWS });
  expect(report("--only", "add", "--time", "0.3").properties).toMatchObject([
    { status: "passed", endedBy: "stop" },
  ]);
  expect(report("--only", "add", "--time", "1000", "--tests", "20").properties).toMatchObject([
    { status: "passed", tests: 20 },
  ]);
});

test("output to a closed pipe ends quietly", () => {
  const { shell } = folder({ "a.pun": "upto n = if n == 0 then [] else n :: upto (n - 1) ." });
  expect(shell("pun eval a.pun -e 'upto 200000' | head -c 7")).toMatchObject({
    stdout: "[200000",
    stderr: "",
  });
});

test("Ctrl-C prints what is known, keeps the failures, and exits with 130", async () => {
  const { start, report } = folder({
    "a.pun": "property sub m n . m - n == n - m . property add m n . m + n == n + m . property last . true .",
  });
  const run = start("check", "--time", "1000", "--jobs", "1");
  await run.sees("right 1");
  run.child.kill("SIGINT");
  expect(await run.exit).toBe(130);
  expect(run.output()).toMatch(/0 passed, 1 failed, 2 interrupted/);
  expect(report("--only", "sub").properties[0].foundBy).toBe("memory");
});

test("--watch follows imports, even one that is not there yet", async () => {
  const { start, write } = folder({ "a.pun": 'import "lib/b.pun" . property p . limit == 2 .' });
  const run = start("check", "a.pun", "--watch");
  await run.sees("there is no such file");
  await run.sees("Watching");
  write("lib/b.pun", "limit = 1 .");
  await run.sees("0 passed, 1 failed");
  write("lib/b.pun", "limit = 1 + 1 .");
  await run.sees("1 passed");
  run.child.kill("SIGINT");
  expect(await run.exit).toBe(130);
});
