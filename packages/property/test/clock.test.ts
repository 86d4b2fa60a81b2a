// The clock alone gives no verdict.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { assume, run, temporaryFolder } from "./support.js";

const limit = (ms) => ({ timeLimit: { ms, setting: "limit" } });

test("a call that outlasts the usual wait is waited for", async () => {
  let connecting: Promise<void> | undefined;
  const body = () => (connecting ??= sleep(400));
  expect(await run({ n: "int" }, body, {}, limit(500))).toMatchObject({ status: "passed" });
});

test("a synchronous call that is cut off is tried again", async () => {
  let calls = 0;
  const body = () => {
    if (calls++ === 0) for (;;);
  };
  expect(await run({ n: "int" }, body, {}, limit(500))).toMatchObject({ status: "passed" });
});

test("a call that hangs twice has diverged, and the report names the limit", async () => {
  const body = (stuck) => {
    while (stuck);
  };
  const { reason, error } = await run({ stuck: "boolean" }, body, {}, limit(200));
  expect(reason).toBe("diverged");
  expect(error.message).toContain("raise `limit`");
});

test("a long list whose call never settles is a failure", async () => {
  const body = (xs) => (xs.length > 120 ? new Promise(() => {}) : true);
  const host = { ...limit(200), signal: AbortSignal.timeout(11_000) };
  expect(await run({ xs: ["int"] }, body, { tests: 1000 }, host)).toMatchObject({ reason: "diverged" });
});

test("with no time limit, a failure is shrunk", async () => {
  const result = await run({ xs: ["int"] }, (xs) => xs.length < 3, {}, limit(Number.POSITIVE_INFINITY));
  expect(result).toMatchObject({ args: "[0, 0, 0]", flaky: undefined });
});

test("the clock ends no run before 20 tests, unless a time is given", async () => {
  const body = () => sleep(20);
  expect(await run({ n: "int" }, body, {}, limit(200))).toMatchObject({ tests: 20, endedBy: "stop" });
  expect((await run({ n: "int" }, body, { time: 0.05 })).tests).toBeLessThan(10);
});

test("a slow body that rejects nearly everything gives up", async () => {
  const body = (n) => sleep(2).then(() => assume(n === 0.5));
  expect(await run({ n: "int" }, body, {}, limit(100))).toMatchObject({ status: "gave-up" });
});

test("a failure is stored before it is shrunk, and only the shrunk one stays", async () => {
  const root = temporaryFolder();
  const stored = () => readdirSync(root, { recursive: true }).filter((name) => name.endsWith(".json"));
  const seen = [];
  const body = (n) => {
    if (n >= 1000) seen.push(stored());
    return n < 1000;
  };
  await run({ n: "int" }, body, { examples: [[5000]] }, { root, file: join(root, "a.test.ts") });
  expect(seen.slice(0, 2).map(({ length }) => length)).toEqual([0, 1]);
  expect(stored()).toHaveLength(1);
  expect(stored()).not.toEqual(seen[1]);
});

test("a retry has the same seed, and starts with the input that failed", async () => {
  const host = { test: {}, defaults: { store: false } };
  const first = await run({ n: "int" }, (n) => n < 77, {}, host);
  expect(await run({ n: "int" }, (n) => n < 77, {}, host)).toMatchObject({
    seed: first.seed,
    tests: 1,
    args: "77",
  });
  expect((await run({ n: "int" }, () => true, {}, host)).warnings).toEqual([
    expect.stringContaining("flaky"),
  ]);
});
