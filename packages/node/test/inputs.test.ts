import { expect, test } from "vitest";
import { UsageError } from "../src/index.js";
import { folder } from "./harness/folder.js";

const LAW = { "a.pun": "limit = 900 . loop n = loop n . property p m n . m != limit || n != 5 ." };

test("a given input is tried first, also without the store, and one that passes changes nothing", async () => {
  const { outcome } = folder(LAW);
  const result = (...inputs) => outcome({ store: false, tests: 1, inputs });
  expect(await result("p.n=2 + 3", "p.m=limit")).toMatchObject({
    foundBy: "memory",
    counterexample: { m: "900", n: "5" },
  });
  expect(await result("p.n=1", "p.m=1")).toMatchObject({ status: "passed", tests: 1 });
});

test.each([
  [["q.n=1"], "There is no property `q`"],
  [["p.k=1"], "`p` in a.pun has no parameter `k`. Its parameters: m, n"],
  [["p.n=1"], "Missing: m"],
  [["p.n=1", "p.n=2"], "more than one value for `n`"],
  [["p.m=1", "p.n=(1"], "`p.n` in a.pun does not parse"],
  [["p.m=1", "p.n=true"], "`p.n` in a.pun does not fit"],
  [["p.m=1 / 0", "p.n=1"], "`p.m` in a.pun gives an error"],
  [["p.m=loop 0", "p.n=1"], "does not finish"],
])("%j is refused", async (inputs, message) => {
  const checked = folder(LAW).check({ inputs });
  await expect(checked).rejects.toThrow(UsageError);
  await expect(checked).rejects.toThrow(message);
});
