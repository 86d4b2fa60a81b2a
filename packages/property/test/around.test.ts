// Hooks, `sometimes`, and PUN_REPLAY.
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { sometimes } from "../src/index.js";
import { assume, probed, run, temporaryFolder } from "./support.js";

const raise = (message) => {
  throw new Error(message);
};

describe.each([
  ["synchronous", (work) => work],
  ["async", (work) => () => new Promise(setImmediate).then(work)],
])("%s hooks", (_, hook) => {
  test("surround every input, however it ends", async () => {
    const log = [];
    const body = probed(`(assume, note) => (n) => {
      note("b");
      assume(n % 2 === 0);
      if (n === 4) for (;;);
    }`)(assume, (text) => log.push(text));
    const hooks = { beforeEach: hook(() => log.push("<")), afterEach: hook(() => log.push(">")) };
    expect(await run({ n: "int" }, body, hooks)).toMatchObject({ reason: "diverged", args: "4" });
    expect(log.join("")).toMatch(/^(?:<b>)+$/);
  });

  test.each(["beforeEach", "afterEach"])(
    "%s fails the property, also for a discarded input",
    async (name) => {
      const { reason, error } = await run({ n: "int" }, () => assume(false), {
        [name]: hook(() => raise("no database")),
      });
      expect(reason).toBe("error");
      expect(error.message).toContain(`The hook \`${name}\` failed: no database`);
    },
  );

  test("the body's own failure comes first, and a hook's result means nothing", async () => {
    const hooks = { beforeEach: hook(() => false), afterEach: hook(() => raise("dirty")) };
    expect((await run({}, () => raise("own"), hooks)).error.message).toMatch(/^own\n/);
  });

  test("a body that hangs is still ended, and cleaned up after", async () => {
    let open = 0;
    const options = { beforeEach: hook(() => open++), afterEach: hook(() => open--) };
    const body = () => {
      for (;;);
    };
    const result = await run({}, body, options, { timeLimit: { ms: 100, setting: "limit" } });
    expect([result.reason, open]).toEqual(["diverged", 0]);
  });
});

describe("sometimes", () => {
  test("a label that is never true, or only for discarded inputs, or never reached, is named", async () => {
    const body = (n) => {
      sometimes("even", n % 2 === 0);
      sometimes("negative", n < 0);
      // sometimes("only a comment", true);
      if (n === 0.5) sometimes("hidden", true);
      assume(n >= 0);
    };
    const { status, error, labels } = await run({ n: "int" }, body, { tests: 100 });
    expect(status).toBe("gave-up");
    expect(error.message.match(/".*" was.*/g)).toEqual([
      '"negative" was never true',
      '"hidden" was never reached',
    ]);
    expect(labels.even).toBeGreaterThan(10);
  });

  test("the search goes on while a label is unmet", async () => {
    let calls = 0;
    const result = await run({ n: "int" }, () => sometimes("late", ++calls > 12_000));
    expect(result).toMatchObject({ status: "passed", labels: { late: 1 } });
  });

  test("a counterexample comes before an unmet label", async () => {
    expect(await run({ n: "int" }, (n) => sometimes("never", false) ?? n < 100)).toMatchObject({
      args: "100",
    });
  });
});

test("PUN_REPLAY runs each example and remembered failure once, and nothing else", async () => {
  const root = temporaryFolder();
  const host = { root, file: join(root, "a.test.ts") };
  await run({ n: "int" }, (n) => n < 9, {}, host);
  vi.stubEnv("PUN_REPLAY", "1");
  try {
    const seen = [];
    const body = (most) => (n) => seen.push(n) > 0 && n < most;
    expect(await run({ n: "int" }, body(9), { examples: [[3]] }, host)).toMatchObject({
      args: "9",
      foundBy: "memory",
    });
    expect(await run({ n: "int" }, body(10), {}, host)).toMatchObject({
      status: "passed",
      warnings: [expect.any(String)],
    });
    expect((await run({ n: "int" }, body(0))).skipReason).toContain("no example or remembered failure");
    expect(seen).toEqual([3, 9, 9]);
  } finally {
    vi.unstubAllEnvs();
  }
});
