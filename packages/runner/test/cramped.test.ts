// A cramped host, such as a browser, has a small stack and cannot measure its heap. This thread's stack is small too.
import { expect, test } from "vitest";
import { resultOf } from "./support.js";

const HEAD = `count n = if n <= 0 then 0 else 1 + count (n - 1) .
even n = n == 0 || odd (n - 1) .
odd n = n != 0 && even (n - 1) .
table = range 0 50000 .
`;
const outcome = (text) => resultOf(HEAD + text, { tests: 20 }, { isCramped: true });

test.each([
  ["in the prelude", "p . sum (map (max 1) (range 0 50000)) == 1249975001"],
  ["between two functions", "p . even 50000 && odd 50001"],
  ["in a constant", "p (b : boolean) . length table == 50000"],
  ["through closures", "p . foldr (\\x f -> \\y -> f (x + y)) id (repeat 50000 2) 1 == 100001"],
  [
    "around a function of the input",
    "p (f : integer -> boolean) . length (filter f (repeat 50000 0)) % 50000 == 0",
  ],
])("a deep recursion %s gives its value", (_, property) => {
  expect(outcome(`property ${property} .`)).toMatchObject({ status: "passed", skipped: 0 });
});

test.each([
  ["false", "count 50000 + n < 50007", "7"],
  ["error", "n < 7 || 1 / (count 50000 - 50000) == 0", "7"],
])("a failure behind a deep recursion is found and shrunk: %s", (reason, body, n) => {
  expect(outcome(`property p n . ${body} .`)).toMatchObject({ reason, counterexample: { n } });
});

test.each([
  ["recursion", "ping xs = 0 :: pong (1 :: xs) . pong xs = ping xs .", "calls deep"],
  ["allocation", "ping xs = ping (1 :: 2 :: 3 :: xs) .", "Builds more than"],
])("endless %s diverges", (_, definitions, message) => {
  expect(outcome(`${definitions} property p b . b || ping [] == [1] .`)).toMatchObject({
    reason: "diverged",
    counterexample: { b: "false" },
    halt: { message: expect.stringContaining(message) },
  });
});

test("a comparison of deep results is explained", () => {
  const [{ values }] = outcome("property p . count 50000 == 49999 .").falseParts;
  expect(values.map(({ value }) => value)).toEqual(["50000", "49999"]);
});
