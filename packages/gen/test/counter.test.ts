// What the search remembers of the inputs that it has tested.
import { expect, test } from "vitest";
import { TestCounter } from "../src/search/counter.js";

test("a short run forgets no input, and a long one forgets some of its later ones", () => {
  // An odd multiplier gives every number a hash of its own, and the shift scatters them.
  const hashOf = (n) => Math.imul(n ^ (n >>> 7), 0x85ebca6b);
  const counter = new TestCounter();
  const share = (from, to) => {
    let known = 0;
    for (let n = from; n < to; n++) known += Number(counter.has(hashOf(n)));
    return known / (to - from);
  };
  const added = 1_500_000;
  for (let n = 1; n <= added; n++) counter.add(hashOf(n));
  expect([counter.distinct, share(1, 250_000), share(0, 1), share(added + 1, added + 10_000)]).toEqual([
    added,
    1,
    0,
    0,
  ]);
  expect(share(added - 10_000, added)).toBeGreaterThan(0.95);
  expect(share(300_000, 310_000)).toBeLessThan(0.6);
});
