import { expect, test } from "vitest";
import { outcome, press, source, type, useSite } from "./harness.js";

const site = useSite();

const NUMBERS = `[${Array.from({ length: 1000 }, (_, at) => at).join(", ")}]`;

test.each([
  ["a", "a"],
  ["Enter", "\n"],
  ["Backspace", ""],
])("the key %s replaces a long line that is selected, and can be undone", async (key, left) => {
  const page = await site.open("");
  await type(page, NUMBERS);
  await page.locator(".cm-lintRange-error").first().waitFor();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press(key);
  expect(await source(page)).toBe(left);
  await page.keyboard.press("ControlOrMeta+z");
  expect(await source(page)).toContain("999]");
});

test("at 360 pixels, the seed and the error on a long line are in view", async () => {
  const page = await site.open(`xs = (${"1 + ".repeat(30)}1 .`, { viewport: { width: 360, height: 640 } });
  expect(await outcome(page)).toBe("1 error in the program");
  expect(await page.locator(".card h3 code").allInnerTexts()).toEqual([",", ")", "."]);
  expect(await page.locator(".card mark").innerText()).toBe(".");
  await press(page, "New seed");
  const hidden = (element: Element): number => element.scrollWidth - element.clientWidth;
  for (const seed of ["888888", "8888888888888888"]) {
    await page.getByLabel("Seed").fill(seed);
    for (const part of ["#seed", ".card pre", "html"])
      expect(await page.locator(part).evaluate(hidden)).toBe(0);
  }
});

test("warnings are listed with the results", async () => {
  const page = await site.open("first xs = case xs of ; x :: _ -> x . property p . first [true] .");
  expect(await outcome(page)).toBe("1 passed");
  expect(await page.locator(".card.warning").innerText()).toContain("[]");
});
