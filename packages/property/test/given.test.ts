// Examples, and remembered failures.
import { expect, test } from "vitest";
import { run, temporaryFolder } from "./support.js";

const oneOf = (...values) => ({ members: values.map((value) => ({ kind: "literal", value })) });

test("a failure is tried first while its recipe fits, however the type has changed", async () => {
  const host = { root: temporaryFolder() };
  const body = (plans) => !plans.includes("pro");
  expect(await run({ plans: [oneOf("free", "pro")] }, body, { tests: 50 }, host)).toMatchObject({
    args: '["pro"]',
  });
  for (const type of [[oneOf("pro", "team", "free")], ["string"], { members: ["undefined", ["string"]] }])
    expect(await run({ plans: type }, body, { tests: 50 }, host)).toMatchObject({
      args: '["pro"]',
      foundBy: "memory",
    });
  expect(await run({ plans: [oneOf("free", "team")] }, body, { tests: 50 }, host)).toMatchObject({
    status: "passed",
  });
});

test("an example is shrunk if it could have been drawn, and is otherwise run as it is", {
  tags: ["slow"],
}, async () => {
  const body = (xs) => xs[0] !== 77_777;
  expect(await run({ xs: ["int"] }, body, { examples: [[[77_777, 5]]] })).toMatchObject({
    args: "[77777]",
    foundBy: "example",
  });
  const cycle = [77_777];
  cycle.push(cycle);
  const { args } = await run({ xs: ["int"] }, body, { examples: [[cycle]] });
  expect(args).toMatch(/^\[77777, .*Circular/);
});
