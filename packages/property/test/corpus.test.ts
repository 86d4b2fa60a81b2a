// The corpus that lasts from run to run.
import { cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { draw } from "../src/index.js";
import { probed, run, temporaryFolder } from "./support.js";

const TYPES = { xs: ["int"] };

/** It says how many of its rungs a list climbs. Each needs one more element to be right. */
const height = probed(`(xs) => {
  ${Array.from({ length: 40 }, (_, at) => `if (xs[${at}] * 3 !== ${3 * (1000 + 37 * at)}) return ${at};`).join("\n")}
  return 40;
}`);

/** Also gives every input that ran, and the greatest height. */
async function climb(root, options, { top = Number.POSITIVE_INFINITY, ...host } = {}) {
  const inputs = [];
  let best = 0;
  const body = (xs) => {
    inputs.push(JSON.stringify(xs));
    const own = height(xs);
    best = Math.max(best, own);
    return own < top;
  };
  const place = { root, cwd: root, file: join(root, "a.test.ts"), ...host };
  return { ...(await run(TYPES, body, { tests: 300, corpus: true, ...options }, place)), inputs, best };
}

function filesIn(root) {
  const names = readdirSync(root, { recursive: true }).filter((name) => name.endsWith(".jsonl"));
  return names.map((name) => join(root, name));
}

const linesIn = (root) =>
  filesIn(root).flatMap((path) => readFileSync(path, "utf8").trim().split("\n").slice(1));

function setVariable(value) {
  vi.stubEnv("PUN_CORPUS", value);
  onTestFinished(() => vi.unstubAllEnvs());
}

test("a second run gets further than the first, and than it would have alone", async () => {
  let further = 0;
  for (let seed = 1; seed <= 10; seed++) {
    const root = temporaryFolder();
    const first = await climb(root, { seed, tests: 900 });
    const alone = await climb(root, { seed: seed + 100, tests: 900, corpus: false });
    const second = await climb(root, { seed: seed + 100, tests: 900 });
    expect(second.best).toBeGreaterThanOrEqual(first.best);
    further += Number(second.best > Math.max(first.best, alone.best));
  }
  expect(further).toBeGreaterThanOrEqual(6);
});

test("it is off by default, and a run that finds it empty is the same as one without it", async () => {
  const root = temporaryFolder();
  const off = await climb(root, { corpus: undefined });
  expect(readdirSync(root)).toEqual([]);
  expect((await climb(root, {})).inputs).toEqual(off.inputs);
  const files = filesIn(root);
  expect((await climb(root, { corpus: undefined })).inputs).toEqual(off.inputs);
  expect([files.length, filesIn(root)]).toEqual([1, files]);
});

test("the variable overrides the property's option, which overrides the project's", async () => {
  const keeps = async (corpus, project) => {
    const root = temporaryFolder();
    await climb(root, { corpus, tests: 5 }, { defaults: { corpus: project } });
    return filesIn(root).length === 1;
  };
  expect([await keeps(undefined, true), await keeps(false, true)]).toEqual([true, false]);
  setVariable("0");
  expect(await keeps(true, true)).toBe(false);
  setVariable("1");
  expect(await keeps(false, false)).toBe(true);
});

test("a bad value of the option or the variable is refused", async () => {
  const root = temporaryFolder();
  expect((await climb(root, { corpus: "yes" })).error.message).toBe(
    "The option `corpus` of a property must be true or false, but is 'yes'.",
  );
  setVariable("on");
  expect((await climb(root, {})).error.message).toBe("PUN_CORPUS must be 1 or 0, but is 'on'.");
});

test("without the store there is a warning, and no corpus", async () => {
  const root = temporaryFolder();
  const { warnings } = await climb(root, { tests: 5 }, { defaults: { store: false } });
  expect(warnings).toContain("warning: No corpus is kept, because the store in .pun/ is switched off.");
  expect(readdirSync(root)).toEqual([]);
});

test("a run starts from the inputs of every machine whose folder was copied in", async () => {
  const roots = [temporaryFolder(), temporaryFolder()];
  for (const [seed, root] of roots.entries()) await climb(root, { seed });
  const both = new Set(roots.flatMap(linesIn));
  cpSync(roots[1], roots[0], { recursive: true });
  const { inputs } = await climb(roots[0], { tests: 999 });
  expect(new Set(inputs.slice(0, both.size).map((xs) => `[${xs}]`))).toEqual(both);
  expect(filesIn(roots[0])).toHaveLength(1);
});

test("inputs that no longer fit the types are passed over", async () => {
  const root = temporaryFolder();
  await climb(root, {});
  const place = { root, file: join(root, "a.test.ts") };
  const body = (xs) => xs.every((x) => typeof x === "string");
  expect(await run({ xs: ["string"] }, body, { tests: 50, corpus: true }, place)).toMatchObject({
    status: "passed",
    tests: 50,
  });
});

test("a failure is remembered, and its command says what it needs", async () => {
  const root = temporaryFolder();
  const fresh = await climb(root, {}, { top: 1 });
  expect(fresh.error.message).toMatch(/\n\nReplay: PUN_SEED=1 PUN_CORPUS=0 runner/);
  rmSync(join(root, ".pun"), { recursive: true });
  const { best } = await climb(root, {});
  const failed = await climb(root, { seed: 2 }, { top: best });
  expect(failed.error.message).toMatch(
    /its seed alone does not repeat it.*\nReplay: PUN_SEED=2 PUN_CORPUS=1 /,
  );
  expect(await climb(root, { corpus: false }, { top: best })).toMatchObject({
    foundBy: "memory",
    args: failed.args,
  });
});

test("a run replays no more inputs than it has tests, and hands on the others", async () => {
  const root = temporaryFolder();
  await climb(root, {});
  const before = linesIn(root);
  expect(before.length).toBeGreaterThan(10);
  expect((await climb(root, { tests: 3 })).inputs).toHaveLength(6);
  expect(linesIn(root)).toEqual(expect.arrayContaining(before.slice(3)));
});

test("a slow body replays for only a part of its time, and hands on the other inputs", async () => {
  const root = temporaryFolder();
  await climb(root, {});
  const before = linesIn(root);
  // The first call takes more than the share of the time that replaying has.
  let calls = 0;
  const beforeEach = () => (calls++ === 0 ? new Promise((resolve) => setTimeout(resolve, 400)) : undefined);
  const { inputs, status } = await climb(root, { time: 1.5, tests: 100, beforeEach });
  const replayed = before.slice(0, 5).filter((line, at) => line === `[${inputs[at]}]`);
  expect([status, replayed]).toEqual(["passed", [before[0]]]);
  expect(linesIn(root)).toEqual(expect.arrayContaining(before.slice(1)));
});

test("draws are kept with their input", async () => {
  const root = temporaryFolder();
  const drawn = async (seed) => {
    const all = [];
    const body = () => void height([all[all.push(draw.int(0, 2 ** 30)) - 1]]);
    await run({}, body, { tests: 200, seed, corpus: true }, { root });
    return all;
  };
  expect(await drawn(1)).toContain(1000);
  expect((await drawn(2)).slice(0, 4)).toContain(1000);
});
