// Both need real types or real source maps, so they share one run of vitest.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { config, setUp } from "./support.js";

const PRICES = `import { LIMIT, isFree } from "./limits.js";

interface Order {
  total: number;
}

export function shipping({ total }: Order, code?: string): number {
  if (isFree(total)) return 0;
  if (total > LIMIT && code === undefined) return 1;
  try {
    return [total].length;
  } catch {
    return 2;
  }
}

export function neverCalled(n: number) {
  return n > 0 ? 1 : 0;
}`;

const SHOWN = `import { property } from "pun-lang/test";
import { shipping } from "./prices.js";
property("shown", (isBig: boolean) => shipping({ total: Number(isBig) }) >= 0);`;

test("faults stay with their applied calls, and PUN_SHOW names branches as they were written", {
  tags: ["slow"],
}, () => {
  const { tests, output } = setUp({
    "a.test.ts": readFileSync(new URL("cases/unreliable.ts", import.meta.url), "utf8"),
    "b.test.ts": SHOWN,
    "prices.ts": PRICES,
    "limits.ts": "export const LIMIT = 100;\nexport const isFree = (total: number) => total < 0;",
    "vitest.config.mjs": config('testTimeout: 60_000, silent: false, env: { PUN_SHOW: "2" }'),
  }).results();
  const { message, pun } = tests["a second payment charges once"];
  expect(pun.script.match(/shop\.\w+/g)).toEqual(["shop.place", "shop.pay", "shop.pay"]);
  expect(pun.faults).toHaveLength(1);
  expect(message).toContain('charge("order-0:0") took effect, then rejected');
  expect(tests["a second payment charges once, with one key"].status).toBe("passed");
  expect(tests["calls that overlap never lower the count"].pun.script.match(/counter\.\w+/g)).toEqual(
    Array(3).fill("counter.add"),
  );
  expect(output).toContain(`"shown" ran 2 tests.
      #1  isBig = false
      #2  isBig = true
No input was discarded.
Branches never taken:
    prices.ts:8   if (isFree(total)) return 0;   // \`isFree(total)\` was never true
    prices.ts:9   if (total > LIMIT && code === undefined) return 1;   // \`total > LIMIT\` was never true
    prices.ts:9   if (total > LIMIT && code === undefined) return 1;   // \`code === undefined\` was never true
    prices.ts:9   if (total > LIMIT && code === undefined) return 1;   // \`code === undefined\` was never false
    prices.ts:12   } catch {   // nothing was ever caught

`);
});
