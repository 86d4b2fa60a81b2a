import { describe, expect, test } from "vitest";
import { resultOf } from "./support.js";

const HEAD = `count n = if n == 0 then 0 else count (n - 1) .
spin n = spin (n + 0) .
wander n m = m == 0 || wander n (m * 48271 % 2147483647) .
fib n = if n <= 1 then 1 else fib (n - 1) + fib (n - 2) .
`;
const outcome = (text, options) => resultOf(HEAD + text, options);

describe("slow inputs do not hide those that never end", () => {
  test.each([
    ["one slow input", "if n == 1 then count 2000000 == 0 else if n > 5 then spin n else true", "6"],
    ["in the same code", "count (if n == 1 then 3000000 else if n > 5 then -1 else 0) == 0", "6"],
    ["with no branch between", "count (3000000 - 600000 * n) == 0", "6"],
    [
      "two slow inputs",
      "count (if n == 1 then 1200000 else if n == 2 then 3000000 else if n > 5 then -1 else 0) == 0",
      "6",
    ],
    ["where no loop can be proved", "if n == 1 then count 2000000 == 0 else n <= 5 || wander n 1", "6"],
    ["beyond a slow stretch", "if n > 60 then spin n else fib n > 0", "61"],
    [
      "in a space that is listed",
      "n >= 0 && n < 9 ==> count (if n == 1 then 20000000 else if n == 6 then -1 else 0) == 0",
      "6",
    ],
  ])("%s", (_, body, n) => {
    expect(outcome(`property p n . ${body} .`, { tests: 3000 })).toMatchObject({
      reason: "diverged",
      counterexample: { n },
    });
  });
});

describe("a program that always ends passes", () => {
  test.each([
    ["with one slow input", "count (if n == 1 then 30000000 else 0) == 0"],
    ["when a linear cost comes before an exponential one", "count (abs n) + fib n > 0"],
    ["when its cost grows elevenfold at each step", "n < 0 || branch n > 0"],
  ])("%s", (_, body) => {
    const branch =
      "branch n = if n == 0 then 1 else sum (map (\\_ -> branch (n - 1)) [0,0,0,0,0,0,0,0,0,0,0]) .";
    expect(outcome(`${branch} property p n . ${body} .`, { tests: 1000 }).status).toBe("passed");
  });

  test("when a curried function draws a result in the middle of a test", () => {
    const go = "go f i = i == 0 || f i 0 == f i 0 + count 60000 && go f (i - 1) .";
    expect(
      outcome(`${go} property p (f : integer -> integer -> integer) . go f 8 .`, { tests: 50 }),
    ).toMatchObject({
      status: "passed",
      skipped: 0,
    });
  });
});

describe("a slow failure", () => {
  test.each([
    ["count 1200000 + n < 1000", "false"],
    ["1 / (count 1200000 + (if n < 1000 then 1 else 0)) == 1", "error"],
  ])("is shrunk: %s", (body, reason) => {
    expect(outcome(`property p n . ${body} .`, { remembered: [["987654"]] })).toMatchObject({
      reason,
      counterexample: { n: "1000" },
      shrinkCutShort: false,
    });
  });

  test("says so if it is too slow to shrink", () => {
    const remembered = [[`[${new Array(30).fill(987654321987)}]`]];
    const source = "property p xs . count 400000 + length (filter (\\x -> x > 123456789) xs) < 30 .";
    expect(outcome(source, { remembered })).toMatchObject({ reason: "false", shrinkCutShort: true });
  });
});

describe("a call that needs its own result", () => {
  test.each([
    ["in a loop", "", "spin n"],
    ["in a recursion", "deep xs = 1 + deep (map id xs) .", "deep [n, 2] > 0"],
    ["after a while", "turn i = turn (if i < 0 then (i - 1) % 7 - 1 else i - 1) .", "turn (5000 + n)"],
    ["through another function", "ping n = pong (n + count 9) . pong n = not (ping n) .", "ping n"],
  ])("is told at once %s", (_, definitions, body) => {
    expect(outcome(`${definitions} property p n . n < 3 || ${body} .`)).toMatchObject({
      reason: "diverged",
      counterexample: { n: "3" },
      halt: { message: expect.stringContaining("same arguments") },
    });
  });

  test.each([
    ["calls that have returned", "again i = i == 0 || count 3 == count 3 && again (i - 1) .", "again 400000"],
    [
      "functions that differ",
      "climb f = f 0 == 0 || (let k = f 0 - 1 in climb (\\_ -> k)) .",
      "climb (\\_ -> 2000000)",
    ],
    [
      "values that differ only far inside",
      "wind p = case p of ; (xs, 0) -> true ; (xs, i) -> wind (xs, i - 1) .",
      "wind (range 0 100, 2000000)",
    ],
  ])("is not mistaken for %s", (_, definitions, body) => {
    expect(outcome(`${definitions} property p . ${body} .`).status).toBe("passed");
  });
});

test("a counter that has passed its end is told at once, even on a small stack", () => {
  const source = "fact n = if n == 0 then 1 else n * fact (n - 1) . property p n . fact n > 0 .";
  expect(outcome(source)).toMatchObject({
    reason: "diverged",
    counterexample: { n: "-1" },
    halt: { message: expect.stringContaining("ever further from its end") },
  });
});

test("a function of the input may end a count at any point", () => {
  const source = "seek f i = f i || seek f (i + 1) . property p f . f 1500000 ==> seek f 0 .";
  expect(outcome(source, { remembered: [["\\i -> i == 1500000"]], tests: 1 }).status).toBe("passed");
});
