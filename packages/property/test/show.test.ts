import { afterEach, expect, test, vi } from "vitest";
import { draw, sometimes, unreliable } from "../src/index.js";
import { assume, run } from "./support.js";

afterEach(() => void vi.unstubAllEnvs());

async function shownFor(value, ...args) {
  vi.stubEnv("PUN_SHOW", value);
  const result = await run(...args);
  return { ...result, text: result.warnings.find((one) => one.startsWith('"suite > law" ran')) };
}

test("it prints so many inputs, from across the run, as the body got them", async () => {
  const seen = [];
  const { text } = await shownFor("5", { n: "int" }, (n) => void seen.push(n), { tests: 500 });
  const rows = Array.from(text.matchAll(/#(\d+) {2}n = (.*)/g), ([, ordinal, value]) => [+ordinal, +value]);
  expect(rows.map(([ordinal]) => Math.floor((5 * ordinal) / seen.length))).toEqual([0, 1, 2, 3, 4]);
  expect(rows).toEqual(rows.map(([ordinal]) => [ordinal, seen[ordinal - 1]]));
});

test("it prints the discards, what rejected most, and each label's share", async () => {
  const body = (a, b, c) => {
    assume(a || b);
    sometimes("both", a && b);
    sometimes("last", c);
  };
  const { text } = await shownFor("100", { a: "boolean", b: "boolean", c: "boolean" }, body);
  expect(text.match(/#\d/g)).toHaveLength(6);
  expect(text).toMatch(
    /Discarded: 2 inputs, 25% of all\.\nThis `assume` rejected .*\n.*show.test.ts:\d+ +assume\(a \|\| b\)/,
  );
  expect(text).toMatch(/Labels:\n +33% {2}"both"\n +50% {2}"last"/);
});

test("an input has its draws and its faults", async () => {
  const body = () =>
    unreliable({ async save() {} })
      .save(draw.int(7, 7))
      .catch(() => {});
  const { text } = await shownFor("100", {}, body, { tests: 100 });
  expect(text).toMatch(/draw.int = 7\n +save\(7\) took effect, then rejected/);
});

test("it prints beside a failure too, and not at all unless it is asked to", async () => {
  expect((await shownFor("2", { a: "boolean" }, (a) => !a)).text).toContain("a = false");
  for (const value of ["", "0"])
    expect((await shownFor(value, { a: "boolean" }, () => true)).text).toBeUndefined();
});

test.each(["all", "-1", "1.5", "1e3"])("PUN_SHOW=%s is refused", async (value) => {
  const { error } = await shownFor(value, { a: "boolean" }, () => true);
  expect(error.message).toBe(`PUN_SHOW must be a whole number of inputs, such as 10, but is '${value}'.`);
});
