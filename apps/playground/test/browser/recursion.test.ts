import { expect, test } from "vitest";
import { outcome, useSite } from "./harness.js";

const site = useSite();

const COUNT = "count n = if n <= 0 then 0 else 1 + count (n - 1) .";

test.each([
  ["a loop", "loop n = loop n . property p (n : integer) . loop n .", "0"],
  [
    "a recursion on a growing list",
    "len xs = case xs of ; [] -> 0 ; x :: r -> 1 + len (x :: xs) . property p (xs : list integer) . len xs >= 0 .",
    "[0]",
  ],
  [
    "a recursion that only large inputs enter",
    "f n xs = if n > 100 then 1 + f n (n :: xs) else n . property p n . f n [] <= n .",
    "101",
  ],
  [
    "a loop with an accumulator",
    "go n xs = if n < 0 then xs else go (n + 1) (n :: xs) . property p n . go n [] == [] .",
    "0",
  ],
])("%s diverges, and names its input", { tags: ["slow"] }, async (_, text, input) => {
  const page = await site.open(text);
  expect(await outcome(page)).toBe("1 failed");
  expect(await page.locator(".card .status").innerText()).toContain("Diverged");
  expect(await page.locator(".card dd").first().innerText()).toBe(input);
});

test("a recursion that is deeper than the browser's stack is tested", async () => {
  const page = await site.open(`${COUNT}
    property prelude . length (range 0 5000) == 5000 .
    property own . count 200000 == 200000 .`);
  expect(await outcome(page)).toBe("2 passed");
});

test("an input that cannot be run leaves the property undecided, and is named", {
  tags: ["slow"],
}, async () => {
  const page = await site.open(`len xs = case xs of ; [] -> 0 ; x :: r -> 1 + len (x :: xs) .
    property p (xs : list integer) (f : (integer -> integer) -> integer) . len xs >= 0 .`);
  expect(await outcome(page)).toBe("1 undecided");
  expect(await page.locator(".undecided dd").first().innerText()).toMatch(/^\[-?\d+\]$/);
});

test("a check that finishes no test says why that may be", async () => {
  const page = await site.open(`${COUNT} property p n . count (900000 + n % 2) < 0 ==> false .`);
  expect(await page.locator(".running .caveat").innerText()).toContain("This is taking long");
});
