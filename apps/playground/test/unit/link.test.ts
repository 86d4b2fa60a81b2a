import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fragmentOf, MAX_PROGRAM_BYTES, readFragment } from "../../src/programs/link.js";

test("a link gives back any program and seed, and needs no escaping", async () => {
  const roundTrip = fc.asyncProperty(fc.string({ unit: "binary" }), fc.maxSafeNat(), async (text, seed) => {
    const fragment = (await fragmentOf({ text, seed })) ?? "";
    expect(fragment).toMatch(/^#[\w=&-]+$/);
    expect(await readFragment(fragment)).toEqual({ text, seed });
  });
  await fc.assert(roundTrip, { seed: 1 });
});

test("a link that is cut anywhere, or changed, is damaged", async () => {
  const link = (await fragmentOf({ text: "property p n . n < 3 .", seed: 7 })) ?? "";
  const cuts = Array.from(link, (_, at) => link.slice(0, at));
  const changed = `${link.slice(0, 30)}AA${link.slice(32)}`;
  for (const fragment of [...cuts, changed, link.replace("seed=7", "seed=x"), "#%"])
    expect(await readFragment(fragment), fragment).toEqual({ problem: expect.stringContaining("damaged") });
});

test("a link of another version says so", async () => {
  expect(await readFragment("#v=2&anything")).toEqual({
    problem: expect.stringContaining("another version"),
  });
});

test("a program that is too long is neither packed nor unpacked", async () => {
  const text = " ".repeat(MAX_PROGRAM_BYTES + 1);
  expect(await fragmentOf({ text, seed: 1 })).toBeUndefined();
  expect(await readFragment(`#v=1&seed=1&program=${deflateSync(text).toString("base64url")}`)).toEqual({
    problem: expect.stringContaining("too long"),
  });
});
