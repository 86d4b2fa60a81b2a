// A failure that is true but baffling has a line that explains it, and no other failure has.
import { expect, test } from "vitest";
import { draw } from "../src/index.js";
import { run } from "./support.js";

const messageOf = async (...args) => (await run(...args)).error.message;

test("a very long list", async () => {
  expect(await messageOf({ xs: ["int"] }, (xs) => xs.length < 2000)).toContain(
    "has 2,000 items in one place",
  );
  expect(await messageOf({ xs: ["int"] }, (xs) => xs.length < 3)).not.toContain("items");
});

test("a list that is only as long as its type asks", async () => {
  const block = { kind: "binary", name: "Uint8Array", size: [4096, 4096] };
  const message = await messageOf({ block }, (block) => block.every((byte) => byte < 9));
  expect(message).toContain("new Uint8Array([...Array(4095).fill(0), 9])");
  expect(message).not.toMatch(/items|cut short|flaky/);
});

test("an instance that is shown as it is", async () => {
  class Money {
    cents = 1;
  }
  const body = () => draw.pick([{ price: new Money() }]) === undefined;
  expect(await messageOf({}, body)).toContain("{ price: Money { cents: 1 } /* cannot be pasted */ }");
});

test("a forged brand", async () => {
  const email = { kind: "string", brand: "Email" };
  expect(await messageOf({ to: email }, (to) => to.includes("@"))).toContain("brand of `Email` is forged");
  expect(await messageOf({ to: [email] }, (to) => to.length > 0)).not.toContain("forged");
});

test('`toStrictEqual` on the key "constructor"', async () => {
  const differsBy = (extra) => () => expect({ constructor: [extra] }).toStrictEqual({ constructor: [0] });
  expect(await messageOf({}, differsBy(0))).toContain("Use `toEqual`");
  expect(await messageOf({}, differsBy(1))).not.toContain("Use `toEqual`");
});
