// Properties beside the features of vitest that could change their verdicts.
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { config, IMPORTS, setUp } from "./support.js";

const CONCURRENT = `${IMPORTS}
const echo = (n: number) => new Promise<number>((end) => setImmediate(end, n));
describe.concurrent("outer", () => {
  describe("limits", () => property("soft", async (n: Int) => void expect.soft(await echo(n)).toBeLessThan(50)));
  describe("echoes", () => property("echo", async (n: Int) => void expect(await echo(n)).toBe(n), { tests: 100 }));
  describe("plain", () => test("logs", async () => console.log("heard", await echo(1))));
});`;

const MOCKED = `${IMPORTS}import fs from "node:fs";
const real = fs.readFileSync;
const spies = ["readFileSync", "readdirSync", "writeFileSync", "existsSync"].map((name) => vi.spyOn(fs, name as "existsSync").mockReturnValue(true));
const json = (["parse", "stringify"] as const).map((name) => vi.spyOn(JSON, name).mockReturnValue("mocked"));
property("mocked", (n: Int, text: string) => n < 80);
test("unseen", () => {
  const calls = spies.flatMap(({ mock }) => mock.calls);
  vi.restoreAllMocks();
  expect(calls).toEqual([]);
});`;

const SNAPSHOTS = `${IMPORTS}
const fee = (n: number) => (n < 50 ? n : String(n));
property("differs", (n: Int) => void expect(typeof fee(n)).toMatchSnapshot(), { examples: [[0]] });
property("own file", (n: Int) => expect(typeof fee(n)).toMatchFileSnapshot("fee.txt"), { examples: [[0]] });
property("constant", (n: Int) => {
  expect(typeof n).toMatchSnapshot();
  expect(n - n).toMatchSnapshot();
}, { tests: 50 });`;

const RETRIED = `${IMPORTS}
let rare: number | undefined;
property("rare", (n: Int) => n !== (n > 1e5 ? (rare ??= n) : 0.5));`;

test("concurrent suites, mocks, snapshots and retries", () => {
  const files = {
    "a.test.ts": CONCURRENT,
    "b.test.ts": MOCKED,
    "c.test.ts": SNAPSHOTS,
    "d.test.ts": RETRIED,
  };
  const { results, read } = setUp({ ...files, "vitest.config.mjs": config("retry: 1", "") });
  const { tests, output } = results("--update");
  expect(tests).toMatchObject({
    soft: { args: "50" },
    echo: { status: "passed" },
    mocked: { args: '80, ""', pun: { foundBy: "memory" } },
    unseen: { status: "passed" },
    differs: { args: "50" },
    "own file": { args: "50" },
    constant: { status: "passed" },
    rare: { status: "failed" },
  });
  expect(output).toContain("heard 1");
  expect(read("__snapshots__/c.test.ts.snap").match(/^exports.*/gm)).toEqual([
    'exports[`constant 1`] = `"number"`;',
    "exports[`constant 2`] = `0`;",
    'exports[`differs 1`] = `"number"`;',
  ]);
});

test("a worker that dies fails the property that it was running", () => {
  const source = `${IMPORTS}property("fine", (n: Int) => true, { tests: 5 });
describe("sizes", () => property("greedy", (n: Int) => process.kill(process.pid, "SIGKILL")));`;
  const { status, tests } = setUp({ "a.test.ts": source }).results();
  expect(status).toBe(1);
  expect(tests.greedy.message).toMatch(/"sizes > greedy", with seed 1\..*Replay: PUN_SEED=1 npx vitest/s);
  expect(tests.fine.message).toBe("");
});

test("a pause fails no property", { tags: ["slow"] }, async () => {
  const source = `${IMPORTS}import { writeSync } from "node:fs";
const once = new Set<string>();
const say = (text: string) => void (once.has(text) || writeSync(1, text + once.add(text).size));
property("sync", (xs: Int[]) => say("first"), { time: 1 });
property("async", (xs: Int[]) => new Promise((end) => setTimeout(end, 20, say("second"))), { time: 1 });`;
  const vitest = setUp({ "a.test.ts": source, "vitest.config.mjs": config("testTimeout: 1700") }).startVitest(
    "run",
  );
  for (const [text, ms] of [
    ["first", 1200],
    ["second", 4500],
  ]) {
    await vitest.sees(text);
    await sleep(100);
    vitest.signal("SIGSTOP");
    await sleep(ms);
    vitest.signal("SIGCONT");
  }
  expect(await vitest.exit, vitest.output()).toBe(0);
});
