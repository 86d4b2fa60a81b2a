// How many inputs a property gets when nobody has said.
import { expect, test } from "vitest";
import { assume, probed, run } from "./support.js";

const TYPES = { a: "int", b: "int" };

test("a cheap body gets 10,000 inputs", async () => {
  expect(await run(TYPES, () => true)).toMatchObject({ status: "passed", tests: 10_000 });
});

const assertions = {
  count: 100,
  begin() {},
  takeUnawaited: () => [],
  takeSoftError() {},
  countError() {},
  end() {},
};

test.each([
  ["takes many steps", probed("() => { for (let at = 0; at < 20000; at++); }"), {}],
  ["waits for the event loop", () => new Promise((resolve) => setImmediate(resolve)), {}],
  ["makes many assertions", () => true, { assertions }],
])("a body that %s gets fewer, and as many each time", async (_, body, host) => {
  const { tests } = await run(TYPES, body, {}, host);
  expect(tests).toBeGreaterThan(1000);
  expect(tests).toBeLessThan(4000);
  expect(await run(TYPES, body, {}, host)).toMatchObject({ tests });
});

test("a rare bug that no branch leads to is found on more seeds than in 1,000 tests", async () => {
  const body = (a, b) => {
    assume(a >= 0 && a <= 1_000_000 && b >= 0);
    return (Math.imul(a + 1, 0x9e3779b1) ^ Math.imul(b + 1, 0x85ebca6b)) % 3001 !== 1500;
  };
  const rate = async (options) => {
    let found = 0;
    for (let seed = 1; seed <= 10; seed++) {
      const hash = (a, b) => body(a, b ^ (seed * 7919));
      if ((await run(TYPES, hash, { seed, ...options })).status === "failed") found++;
    }
    return found;
  };
  expect(await rate({})).toBeGreaterThanOrEqual((await rate({ tests: 1000 })) + 3);
});

test("a run with a number of tests begins as the usual run does", async () => {
  const inputs = async (options) => {
    const seen = [];
    await run(TYPES, (a, b) => seen.push(`${a} ${b}`) > 0, options);
    return seen.slice(0, 3000).join();
  };
  expect(await inputs({ tests: 3000 })).toBe(await inputs({}));
});

test("the command that replays a late failure asks for enough tests to reach it", async () => {
  let calls = 0;
  const body = async () => {
    if (++calls === 30) await new Promise((resolve) => setTimeout(resolve, 400));
    return calls < 30;
  };
  const { error } = await run(TYPES, body, { timeout: 2000 });
  expect(error.message).toContain("Replay: PUN_SEED=1 PUN_TESTS=1000 runner");
  expect((await run(TYPES, (a) => a < 5)).error.message).toContain("Replay: PUN_SEED=1 runner");
});
