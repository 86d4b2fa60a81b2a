import assert from "node:assert/strict";
import fc from "fast-check";
import {
  apply,
  arbitraries,
  type Box,
  boxed,
  type Cart,
  type Command,
  firstSku,
  type Line,
  named,
  properties,
  type Size,
  square,
} from "./model.mjs";

const size: Size = "Large";
const line: Line = { sku: "é", "unit-price": 0.5, note: "😀", size };
const bare: Line = { sku: "a", "unit-price": -0, size: "Small" };
const commands: Command[] = [
  { tag: "Clear" },
  { tag: "Add", line },
  { tag: "Add", line: bare },
  { tag: "Drop", fields: [1] },
];
const cart: Cart = commands.reduce((state: Cart, command) => apply(state, command), []);
assert.deepEqual(cart, [line]);
const skus: (string | undefined)[] = [firstSku(cart), firstSku([])];
assert.deepEqual(skus, ["é", undefined]);
const box: Box<string, string> = boxed("ab");
assert.deepEqual(box, { items: "ab" });
const nine: number = square(3);
assert.equal(nine, 9);
assert.throws(() => square(2 ** 40), RangeError);
// @ts-expect-error: the declarations are precise
assert.throws(() => named({ ...line, size: "Huge" }), TypeError);

const lines: fc.Arbitrary<Line> = arbitraries.named;
assert(fc.sample(lines, { seed: 1, numRuns: 20 }).every((one) => one.sku !== "" && named(one)));
assert.deepEqual(new Set(fc.sample(arbitraries.Size, { seed: 1, numRuns: 50 })), new Set(["Small", "Large"]));
const carts: fc.Arbitrary<Cart> = arbitraries.Cart;
assert(fc.sample(carts, { seed: 1, numRuns: 20 }).some((one) => one.length > 0));

assert.deepEqual(
  properties.map(({ name }) => name),
  ["clear-empties", "short"],
);
properties[0].check({ seed: 1, tests: 100 });
assert.throws(() => properties[1].check({ seed: 1 }), /text = "aa"/);
