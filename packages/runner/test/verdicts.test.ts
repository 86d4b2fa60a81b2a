import { describe, expect, test } from "vitest";
import { resultOf } from "./support.js";

describe("a pass", () => {
  test("counts discards apart from tests", () => {
    const result = resultOf("property p n . n % 2 == 0 ==> (n + 1) % 2 == 1 .");
    expect(result).toMatchObject({
      status: "passed",
      tests: 500,
      exhaustive: false,
      onlyDistinct: undefined,
    });
    expect(result.discarded).toBeGreaterThan(0);
  });

  test("is exhaustive if the space is no larger than the tests asked for", () => {
    const source = "property p a b c . a ==> b || c || a .";
    expect(resultOf(source)).toMatchObject({ status: "passed", tests: 4, discarded: 4, exhaustive: true });
    expect(resultOf(source, { tests: 3 })).toMatchObject({ tests: 3, exhaustive: false });
  });

  test("says when it saw only a handful of inputs", () => {
    expect(resultOf("property p n . n * n == 9 ==> abs n == 3 .")).toMatchObject({
      status: "passed",
      onlyDistinct: 2,
    });
  });

  test("may skip inputs that are only slow", () => {
    const result = resultOf(
      "fib n = if n <= 1 then 1 else fib (n - 1) + fib (n - 2) . property p n . fib n >= 1 .",
    );
    expect(result).toMatchObject({ status: "passed", tests: 500 });
    expect(result.skipped).toBeGreaterThan(0);
  });

  test("waits for a program that is slow on every input", () => {
    const source = "count n = if n == 0 then 0 else count (n - 1) . property p n . count 3000000 + n == n .";
    expect(resultOf(source, { tests: 5 })).toMatchObject({ status: "passed", tests: 5, skipped: 0 });
  });

  test("does not take a small stack for a loop", () => {
    const source =
      "count n = if n <= 0 then 0 else 1 + count (n - 1) . property p n . count n >= min 0 500000 .";
    expect(resultOf(source, { tests: 3000 }).status).toBe("passed");
    expect(
      resultOf("count n = if n <= 0 then 0 else 1 + count (n - 1) . property p . count 900000 > 0 ."),
    ).toMatchObject({ status: "gave-up", skipped: 1, tooDeep: 1 });
  });
});

test("giving up names the conjunct that rejected most", () => {
  const result = resultOf("property p n m . n != 77 && m * m < 0 ==> false .");
  expect(result).toMatchObject({
    status: "gave-up",
    tests: 0,
    rejectedMost: { text: "m * m < 0", line: 1, column: 29 },
  });
});

test("a finite space in which nothing is accepted is no pass", () => {
  expect(resultOf("property p b . b && not b ==> true .").status).toBe("gave-up");
});

describe("a failure", () => {
  test("has a term that binds its counterexample", () => {
    expect(resultOf("property p m n . m - n == n - m .")).toMatchObject({
      status: "failed",
      reason: "false",
      counterexample: { m: "0", n: "1" },
      term: "let m = 0 in let n = 1 in m - n == n - m",
    });
  });

  test("keeps its reason while it shrinks", () => {
    const source = "property p n . if n > 50 then n / 0 == 1 else n < 20 .";
    expect(resultOf(source, { remembered: [["1000"]] })).toMatchObject({
      reason: "error",
      counterexample: { n: "51" },
    });
    expect(resultOf(source, { remembered: [["45"]] })).toMatchObject({
      reason: "false",
      counterexample: { n: "20" },
    });
  });

  test("can come from a precondition, even from the later argument of a strict `and`", () => {
    expect(resultOf("property p n . and (n != 3) (6 / (n - 3) > 0) ==> true .")).toMatchObject({
      reason: "error",
      counterexample: { n: "3" },
    });
    expect(resultOf("property p n . n != 3 && 6 / (n - 3) > 0 ==> true .").status).toBe("passed");
  });

  test("is found on a slow input if that is false", () => {
    const source = "count n = if n == 0 then 0 else count (n - 1) . property p . count 5000000 == 1 .";
    expect(resultOf(source)).toMatchObject({ status: "failed", reason: "false" });
  });

  test("diverges at the simplest input that is stuck, and shows the loop", () => {
    const { reason, counterexample, halt } = resultOf(
      "spin n = if n > 10 then spin (n + 0) else n .\nproperty p n . spin n == n .",
    );
    expect([reason, counterexample, halt.at.text]).toEqual(["diverged", { n: "11" }, "spin (n + 0)"]);
    expect(halt.calls.map(({ call, line }) => [call, line])).toEqual([
      ["spin 11", 2],
      ["spin 11", 1],
    ]);
  });
});

describe("a remembered input", () => {
  const source = "property p n f . f (n + 0) != 5 || n < 100000 .";

  test("is tried first", () => {
    expect(resultOf(source, { remembered: [["100001", "\\x -> 5"]] })).toMatchObject({
      foundBy: "memory",
      tests: 1,
      counterexample: { n: "100000" },
    });
  });

  test("that passes, or no longer fits, changes nothing", () => {
    const remembered = [["1", "\\x -> 5"], ["true", "\\x -> 5"], ["1"], ["1 +", "id"], ["rec x . x", "id"]];
    const { tests, foundBy } = resultOf(source, { tests: 10_000 });
    expect(resultOf(source, { tests: 10_000, remembered })).toMatchObject({ tests, foundBy });
  });
});

test("a supervisor can end a run that has no limit", () => {
  let seen = 0;
  const supervisor = {
    progress: (tests) => {
      seen = tests;
    },
    stop: () => (seen > 1000 ? "search" : undefined),
  };
  const result = resultOf("property p n . n == n + 0 .", { tests: Number.POSITIVE_INFINITY }, supervisor);
  expect(result).toMatchObject({ status: "passed", endedBy: "stop", tests: seen });
});

test("an unknown property and a senseless count are refused", () => {
  expect(() => resultOf("property q . true .")).toThrow("test.pun has no property `p`");
  expect(() => resultOf("property p . true .", { tests: 0 })).toThrow("whole number");
});
