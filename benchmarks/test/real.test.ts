import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, test } from "vitest";
import { BUGS, bugNames, readBug } from "../src/real/bugs.js";
import { CONTENDERS } from "../src/real/contenders.js";
import { linesWritten } from "../src/real/lines.js";
import { meteredNode } from "../src/real/metered.js";
import { rowLine, summary } from "../src/real/report.js";
import { runTrials } from "../src/real/trials.js";

const PUN = fileURLToPath(new URL("../../apps/cli/dist/pun.cjs", import.meta.url));
const root = mkdtempSync(join(tmpdir(), "real-bugs-"));
afterAll(() => rmSync(root, { recursive: true }));

function write(name, files) {
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name, file)), { recursive: true });
    writeFileSync(join(root, name, file), text);
  }
  return join(root, name);
}

describe.runIf(process.platform === "linux")("processes", () => {
  test("a child that is killed and not waited for has its CPU time counted", () => {
    const child = "while (process.cpuUsage().user < 5e5); console.log(); setInterval(() => {}, 1000)";
    const parent = `const child = require("node:child_process").spawn(process.execPath, ["-e", "${child}"]);
      child.stdout.once("data", () => { child.kill("SIGKILL"); process.exit(3); });`;
    const { status, cpu } = meteredNode(["-e", parent], root, 50);
    expect(status).toBe(3);
    expect(cpu).toBeGreaterThanOrEqual(0.5);
  });

  test("what ran before Python started is not counted", () => {
    const reaper = fileURLToPath(new URL("../src/real/reaper.py", import.meta.url));
    const script = '"$0" -e "while (process.cpuUsage().user < 5e5);"; exec python3 "$1" 50 true 3>&1';
    const { stdout } = spawnSync("sh", ["-c", script, process.execPath, reaper], { encoding: "utf8" });
    expect(JSON.parse(stdout).cpu).toBeLessThan(0.5);
  });

  test("a process that overruns is killed", () => {
    expect(meteredNode(["-e", "setInterval(() => {}, 1000)"], root, 0.2).status).toBeNull();
  });

  /** The buggy version is wrong above 5, and the fixed one above 50. */
  function madeUpBug(name, fields) {
    const version = (limit) => {
      const manifest = JSON.stringify({ name: "same", version: `${limit}.0.0` });
      const source = `exports.same = (n) => Math.min(n, ${limit});`;
      return `file:${write(`same-${limit}`, { "package.json": manifest, "index.js": source })}`;
    };
    const property = (inputs) => `import fc from "fast-check";\nimport { holds } from "./holds.mjs";

      // A comment.\nexport default fc.property(${inputs}, holds);\n`;
    const bug = { package: "same", buggy: version(5), fixed: version(50), witness: "same 6 == 6", ...fields };
    return readBug(
      write(name, {
        "bug.json": JSON.stringify(bug),
        "spec.pun": 'import "same" { same : integer -> integer } .\nproperty p n . same n == n .\n',
        "holds.mjs": 'import { same } from "same";\nexport const holds = (n) => same(n) === n;\n',
        "default.mjs": property("fc.nat(5)"),
        "tuned.mjs": property("fc.integer({ min: 60, max: 70 })"),
      }),
    );
  }

  const plan = {
    contenders: [...CONTENDERS.keys()],
    seeds: 1,
    tests: 100,
    cap: 20,
    folder: join(root, "installed"),
  };
  const ends = (bug, contenders = plan.contenders) =>
    [...runTrials(bug, { ...plan, contenders })].map(({ contender, lines, runs }) => [
      contender,
      runs[0].end,
      lines,
    ]);

  test("a failure counts only if the fixed version does not have it", () => {
    expect(ends(madeUpBug("whole"))).toEqual([
      ["pun", "found", 2],
      ["fc-default", "missed", 4],
      ["fc-tuned", "other", 4],
    ]);
  });

  test("any failure counts where the fix is partial", () => {
    expect(ends(madeUpBug("partial", { partlyFixed: true }), ["fc-tuned"])).toEqual([
      ["fc-tuned", "found", 4],
    ]);
  });

  test("a file that cannot load is an error, and fast-check replays a counterexample", () => {
    const bug = madeUpBug("replayed");
    write("replayed", { "tuned.mjs": 'import "./missing.mjs";' });
    expect(() => ends(bug, ["fc-tuned"])).toThrow("missing.mjs");
    const holds = (input) =>
      CONTENDERS.get("fc-default").holds(join(plan.folder, "replayed", "fixed"), input);
    expect(["[6]", "[51]"].map(holds)).toEqual([true, false]);
  });

  test("a witness has to tell the versions apart", () => {
    expect(() => ends(madeUpBug("harmless", { witness: "same 1 == 1" }))).toThrow("The witness of harmless");
  });
});

test("times are compared over the bugs that both contenders find on most seeds", () => {
  const row = (bug, contender, ...times) => ({
    bug,
    contender,
    lines: 10,
    runs: times.map((cpu) => ({ cpu, tests: 7, end: cpu === 0 ? "missed" : "found" })),
  });
  const rows = [
    row("x", "a", 1, 1, 0),
    row("y", "a", 4, 4, 4),
    row("z", "a", 9, 9, 9),
    row("x", "b", 2, 2, 2),
    row("y", "b", 32, 32, 32),
    row("z", "b", 1, 0, 0),
  ];
  expect(rowLine(rows[5])).toBe("| z | b | 1/3 | 0 | 7 | – | 10 |");
  expect(summary(rows).split("\n")).toEqual(
    expect.arrayContaining([
      "| a | 3/3 | 8/9 | 30 |",
      "| b | 2/3 | 7/9 | 30 |",
      "| a | b | 2 | 2 s | 8 s | 0.25× |",
    ]),
  );
});

test.each(bugNames())("%s has a test for every contender", (name) => {
  for (const { files } of CONTENDERS.values())
    expect(linesWritten(join(BUGS, name), [files[0]])).toBeGreaterThan(0);
});

test("the specs are formatted, so that their lines can be compared", () => {
  expect(spawnSync(process.execPath, [PUN, "fmt", "--check", BUGS]).status).toBe(0);
});
