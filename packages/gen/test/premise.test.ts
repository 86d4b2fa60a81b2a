import { expect, test } from "vitest";
import { setUp, take } from "./support.js";

const HEAD = `fine n = n % 8 == 0 ==> n != 1 .
both n = n != 1 && fine n .
down n = n > 0 ==> n != 1 || down (n - 1) .
`;

/** The share of the tests whose `n` is a multiple of 8. */
function multiples(body, options = {}) {
  const found = take(
    2000,
    setUp(`${HEAD}property p n . ${body} .`).finds({ methods: ["random"], ...options }),
  );
  expect(found).toHaveLength(2000);
  return found.filter(({ input }) => BigInt(input[0]) % 8n === 0n).length / found.length;
}

test.each([
  ["in a function", "fine n"],
  ["after a precondition", "n != 5 ==> fine n"],
  ["in an arm", "case Just [n] of ; Just [m] -> fine m ; Nothing -> false"],
  ["under a let", "let m = n + 8 in fine m"],
])("an implication %s is met by most tests", (_, body) => {
  expect(multiples(body)).toBeGreaterThan(0.45);
  expect(multiples(body, { without: ["vacuity"] })).toBeLessThan(0.25);
});

test.each([
  ["after a conjunct that checked something", "both n"],
  ["in a recursion", "down (n % 3)"],
])("an implication %s makes no test vacuous", (_, body) => {
  expect(multiples(body)).toBe(multiples(body, { without: ["vacuity"] }));
});

test("an implication that nothing meets leaves the search as it is", () => {
  const source = "never n = n != n ==> n == 1 . property p n . never n .";
  const hashes = (without) => take(500, setUp(source).finds({ without })).map(({ hash }) => hash);
  expect(hashes([])).toHaveLength(500);
  expect(hashes([])).toEqual(hashes(["vacuity"]));
});

test("an implication that one input meets still lets a run get its tests", () => {
  const source = "rare n = n == 0 ==> n < 1 . property p n . rare n .";
  expect(take(1000, setUp(source).finds())).toHaveLength(1000);
});
