import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, test } from "vitest";
import { BENCHMARKS, readBug, readSet, setNames } from "../src/real/bugs.js";
import { chart } from "../src/real/chart.js";
import { linesWritten } from "../src/real/lines.js";
import { meteredNode } from "../src/real/metered.js";
import { counts, rowLine, summary } from "../src/real/report.js";
import { CONTENDERS, runSeed, runTrials } from "../src/real/trials.js";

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
  test("a child that is killed and not waited for has its CPU time counted", async () => {
    const child = "while (process.cpuUsage().user < 5e5); console.log(); setInterval(() => {}, 1000)";
    const parent = `const child = require("node:child_process").spawn(process.execPath, ["-e", "${child}"]);
      child.stdout.once("data", () => { child.kill("SIGKILL"); process.exit(3); });`;
    const { status, cpu } = await meteredNode(["-e", parent], { cwd: root, seconds: 50 });
    expect(status).toBe(3);
    expect(cpu).toBeGreaterThanOrEqual(0.5);
  });

  test("what ran before Python started is not counted", () => {
    const reaper = fileURLToPath(new URL("../src/real/reaper.py", import.meta.url));
    const script = '"$0" -e "while (process.cpuUsage().user < 5e5);"; exec python3 "$1" 50 true 3>&1';
    const { stdout } = spawnSync("sh", ["-c", script, process.execPath, reaper], { encoding: "utf8" });
    expect(JSON.parse(stdout).cpu).toBeLessThan(0.5);
  });

  test("a process is killed if it waits for ever, or once it and its children have used their CPU", async () => {
    const run = (code, seconds) => meteredNode(["-e", code], { cwd: root, seconds });
    const spinning =
      'require("node:child_process").spawnSync(process.execPath, ["-e", "while (process.cpuUsage().user < 1.2e6);"])';
    const runs = await Promise.all([run("setInterval(() => {}, 1000)", 0.2), run(spinning, 0.3)]);
    expect(runs.map(({ status }) => status)).toEqual([null, null]);
  });

  const property = (inputs) =>
    `import fc from "fast-check";\nimport { holds } from "./holds.mjs";

      // A comment.\nexport default fc.property(${inputs}, holds);\n`;

  const FILES = {
    "spec.pun": 'import "same" { same : integer -> integer } .\nproperty p n . same n == n .\n',
    "holds.mjs": 'import { same } from "same";\nexport const holds = (n) => same(n) === n;\n',
    "tuned.mjs": property("fc.integer({ min: 60, max: 70 })"),
  };

  /** The buggy version is wrong above 5, and the fixed one above 50. */
  function madeUpBug(name, fields) {
    const version = (limit) => {
      const manifest = JSON.stringify({ name: "same", version: `${limit}.0.0` });
      const source = `exports.same = (n) => Math.min(n, ${limit});`;
      return `file:${write(`same-${limit}`, { "package.json": manifest, "index.js": source })}`;
    };
    const bug = { package: "same", buggy: version(5), fixed: version(50), ...fields };
    return readBug(write(name, { "bug.json": JSON.stringify(bug), ...FILES }));
  }

  async function ends(bug) {
    const contenders = ["pun", "fc-tuned"];
    const rows = await runTrials(bug, { contenders, seeds: 1, cap: 0.2, folder: join(root, "installed") });
    return rows.map(({ contender, lines, runs }) => [contender, runs[0].end, lines]);
  }

  test("a failure counts only if the fixed version does not have it", { tags: ["slow"] }, async () => {
    expect(await ends(madeUpBug("whole", { witness: "same 6 == 6" }))).toEqual([
      ["pun", "found", 2],
      ["fc-tuned", "other", 4],
    ]);
  });

  test("a file that cannot load is an error", async () => {
    const cwd = write("broken", { "tuned.mjs": 'import "./missing.mjs";' });
    const search = { seed: 1, effort: "default", seconds: 20 };
    await expect(CONTENDERS.pun["fc-tuned"].hunt(cwd, search)).rejects.toThrow("missing.mjs");
  });

  test("a witness has to tell the versions apart", async () => {
    await expect(ends(madeUpBug("harmless", { witness: "same 1 == 1" }))).rejects.toThrow(
      "The witness of harmless",
    );
  });
});

describe("a seed", () => {
  const VERSIONS = { buggy: "buggy", fixed: "fixed" };

  /** Its start-up takes 2 s. A counterexample names the versions on which it holds. */
  const contender = (found) => ({
    efforts: ["default", "thorough", "endless"],
    hunt: async (_, { effort, seconds }) =>
      effort === "endless"
        ? { killedAfter: seconds }
        : {
            cost: { process: 3, property: 1 },
            tests: 1,
            counterexamples: effort === "thorough" ? found : [],
          },
    holds: async (version, counterexample) => counterexample.includes(version),
  });

  test("that finds nothing gives the property all its time, beside start-up", async () => {
    const { end, effort, cost } = await runSeed(contender([]), VERSIONS, 1, 10);
    expect([end, effort]).toEqual(["missed", "endless"]);
    expect(cost.process).toBeGreaterThanOrEqual(12);
  });

  test("makes no effort beyond those that it is given", async () => {
    const atDefaults = { ...contender(["fixed"]), efforts: ["default"] };
    expect(await runSeed(atDefaults, VERSIONS, 1, 10)).toMatchObject({ end: "missed", effort: "default" });
  });

  test.each([
    [["fixed"], false, "found"],
    [["neither"], false, "other"],
    [["neither"], true, "found"],
    [["buggy fixed"], true, "other"],
    [["buggy fixed", "fixed"], false, "found"],
  ])("with inputs that hold on %j, and a partial fix %s, is %s", async (found, partlyFixed, end) => {
    expect(await runSeed(contender(found), { ...VERSIONS, partlyFixed }, 1, 10)).toMatchObject({
      end,
      effort: "thorough",
    });
  });
});

describe("the report", () => {
  const row = (bug, contender, ...times) => ({
    bug,
    contender,
    efforts: ["default", "thorough", "endless"],
    lines: 10,
    runs: times.map((cpu) => ({
      cost: { process: cpu, property: cpu / 10 },
      tests: 7,
      effort: cpu > 3 ? "endless" : cpu > 1 ? "thorough" : "default",
      end: cpu === 0 ? "missed" : "found",
    })),
  });
  const rows = [
    row("x", "pun", 1, 1, 0),
    row("y", "pun", 4, 4, 4),
    row("z", "pun", 9, 9, 9),
    row("x", "fc-default", 2, 2, 2),
    row("y", "fc-default", 32, 32, 32),
    row("z", "fc-default", 1, 0, 0),
  ];

  test("a bug is found within a limit if most seeds find it, and times are compared over those that both find", () => {
    expect(rowLine(rows[5], 10)).toBe(
      "| z | fc-default | 1/3 | 1/3 | 1/3 | 1/3 | 1/3 | 0 | – | – | – | 0 s | 10 |",
    );
    expect(summary(rows, 10).split("\n")).toEqual(
      expect.arrayContaining([
        "| fc-default | 3 (9) | 0 (1) | 1 (4) | 0 (1) | 1 (4) | 2 (7) | 30 |",
        "| fc-default | 3 (9) | 0 (0) | 0 (1) | 1 (4) | 30 |",
        "| pun | fc-default | 2 | 2 s | 8 s | 0.25× |",
      ]),
    );
  });

  test("the counts at the defaults show no input", () => {
    const noted = row("x", "hegel", 1, 1, 1);
    noted.runs[0] = { ...noted.runs[0], end: "other", note: "an input" };
    const report = counts([rows[0], noted]);
    expect(report.split("\n")).toEqual(
      expect.arrayContaining(["| x | 2/3 | 2/3, 1 other |", "| hegel | 1 (3) | 1 (2) | 10 |"]),
    );
    expect(report).not.toContain("an input");
  });

  test("the chart's line steps up where the second seed of three finds a bug", () => {
    const line = chart([row("x", "pun", 1, 10, 0)], 10, "").match(/d="([^"]+)" fill="none"/)[1];
    expect(line).toBe("M36 244H36V244H146V244H256V44H366");
  });
});

test.each(setNames())("each bug of %s has a witness, and a test for every contender", (set) => {
  for (const { folder, language, witness } of readSet(set)) {
    expect(witness).toBeTypeOf("string");
    for (const { files } of Object.values(CONTENDERS[language]))
      for (const file of files.filter((name) => name !== "adapter.mjs"))
        expect(linesWritten(folder, [file]), join(folder, file)).toBeGreaterThan(0);
  }
});

test("the specs are formatted, so that their lines can be compared", () => {
  expect(spawnSync(process.execPath, [PUN, "fmt", "--check", join(BENCHMARKS, "real-bugs")]).status).toBe(0);
});
