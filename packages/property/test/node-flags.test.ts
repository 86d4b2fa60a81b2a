import { expect, test } from "vitest";
import { nodeFlags } from "../src/runner/node-flags.js";

test("a replay keeps the flags that load the code, in order and once each, and drops Node's defaults", () => {
  const given =
    "--test-concurrency=0 --import=tsx --v8-pool-size=4 --experimental-test-module-mocks -C dev --test";
  expect(nodeFlags('--import tsx -r "./a b.cjs"', given.split(" "))).toEqual([
    "--import=tsx",
    "--require=./a b.cjs",
    "--experimental-test-module-mocks",
    "--conditions=dev",
  ]);
});
