// Each way in which a body can go wrong is put down to the right input.
import { readFile } from "node:fs";
import { expect, test } from "vitest";
import { assume, probed, run } from "./support.js";

const boom = (n) => {
  if (n >= 10) throw new RangeError("too large");
};

test.each([
  ["returns false", (n) => n < 10, "false"],
  ["resolves to false", async (n) => n < 10, "false"],
  ["fails an assertion", (n) => void expect(n).toBeLessThan(10), "false"],
  ["throws", boom, "error"],
  ["rejects", async (n) => boom(n), "error"],
  ["leaves a promise that rejects", (n) => void Promise.resolve(n).then(boom), "error"],
  ["leaves a timer that throws", (n) => void setTimeout(boom, 1, n), "error"],
  ["leaves a request whose callback throws", (n) => readFile(import.meta.filename, () => boom(n)), "error"],
])("a body that %s", async (_, body, reason) => {
  expect(await run({ n: "int" }, body, { tests: 200 })).toMatchObject({
    status: "failed",
    reason,
    args: "10",
  });
});

test("a loop that never ends has diverged", async () => {
  const result = await run({ stuck: "boolean" }, probed("(stuck) => { while (stuck); }"));
  expect(result).toMatchObject({ reason: "diverged", args: "true" });
});

test("a promise that never settles has diverged", async () => {
  const body = (stuck) => (stuck ? new Promise(() => {}) : true);
  const result = await run(
    { stuck: "boolean" },
    body,
    { tests: 2 },
    { timeLimit: { ms: 100, setting: "limit" } },
  );
  expect(result).toMatchObject({ reason: "diverged", args: "true" });
});

test("a pass is recorded, and says nothing", async () => {
  expect(await run({ a: "boolean", b: "boolean" }, () => true)).toMatchObject({
    status: "passed",
    tests: 4,
    exhaustive: true,
    seed: 1,
    file: "a.test.ts",
    error: undefined,
    warnings: [],
  });
});

test("an input is discarded even if the body catches what `assume` throws", async () => {
  const result = await run({ flag: "boolean" }, (flag) => {
    try {
      assume(flag);
    } catch {}
    return flag;
  });
  expect(result).toMatchObject({ status: "passed", tests: 1, discarded: 1 });
});

test("a property that gives up names the `assume` that rejected the most", async () => {
  const { status, error } = await run({ n: "int" }, (n) => {
    assume(n !== 0);
    assume(n === 0.5);
  });
  expect(status).toBe("gave-up");
  expect(error.message).toMatch(/verdicts\.test\.ts:\d+ +\S/);
});

test("the search follows the probes, on most seeds", async () => {
  const body = probed("(n) => n * 3 !== 370371");
  let found = 0;
  for (let seed = 0; seed < 10; seed++)
    found += Number((await run({ n: "int" }, body, { seed })).args === "123457");
  expect(found).toBeGreaterThanOrEqual(9);
});
