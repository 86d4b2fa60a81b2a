import { expect, test } from "vitest";
import { affinity } from "../../src/values/calls/affinity.js";

/** `list[].id` is the field `id` of an item of the list that the method `list` returns. */
function weightOf(name, path) {
  const [method, ...keys] = path.replace("[]", ".").split(".");
  return affinity(name, { method, steps: keys.map((key) => (key ? { key } : {})) });
}

test.each([
  ["loanId", "borrow", "openLoans[].id"],
  ["loanId", "openLoans[].id", "openLoans[].bookId"],
  ["bookId", "addBook", "borrow"],
  ["id", "enqueue", "count"],
  ["token", "authorise", "describe"],
])("`%s` is more often given %s than %s", (name, likelier, other) => {
  expect(weightOf(name, likelier)).toBeGreaterThan(weightOf(name, other));
});
