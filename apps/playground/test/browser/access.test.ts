import { expect, test } from "vitest";
import { LENGTHY, outcome, press, source, type, useSite } from "./harness.js";

const site = useSite();

test("Tab passes through the editor to every control, and Enter follows a place", {
  tags: ["slow"],
}, async () => {
  const page = await site.open("property small n . n < 3 .");
  await outcome(page);
  const stops = [
    ["link", "Manual"],
    ["button", "Copy link"],
    ["combobox", "Open"],
    ["button", "Format"],
    ["textbox", "Program"],
    ["button", "Check"],
    ["button", "Stop"],
    ["textbox", "Seed"],
    ["button", "New seed"],
    ["button", "line 1"],
  ] as const;
  for (const [role, name] of stops) {
    await page.keyboard.press("Tab");
    expect(await page.getByRole(role, { name, exact: true }).and(page.locator(":focus")).count(), name).toBe(
      1,
    );
  }
  await page.keyboard.press("Enter");
  await page.keyboard.insertText("n == n");
  await page.keyboard.press("ControlOrMeta+Enter");
  expect(await outcome(page)).toBe("1 passed");
  expect(await source(page)).toBe("property small n . n == n .");
});

test("Escape stops a check", async () => {
  const page = await site.open(LENGTHY);
  await page.keyboard.press("Escape");
  expect(await outcome(page)).toMatch(/^Stopped/);
});

test("a seed that is no whole number starts no check", async () => {
  const page = await site.open("property p . true .");
  await outcome(page);
  await type(page, "property p . false .");
  await page.getByLabel("Seed").fill("1.5");
  await press(page, "Check");
  expect(await outcome(page)).toBe("1 passed");
  expect(await page.locator("#seed:invalid").count()).toBe(1);
});

test("on a narrow phone, nothing is wider than the screen", async () => {
  const page = await site.open(undefined, { viewport: { width: 320, height: 640 } });
  await outcome(page);
  const overflow = (element: Element): number => element.scrollWidth - element.clientWidth;
  expect(await page.locator("html").evaluate(overflow)).toBe(0);
  expect(await page.locator("#report").evaluate(overflow)).toBe(0);
});

test("the later rows of a wrapped line start right of its indentation", async () => {
  const page = await site.open(`f x =\n      ${"x + ".repeat(30)}x .`, {
    viewport: { width: 320, height: 640 },
  });
  const starts = await page.locator(".cm-line", { hasText: "+" }).evaluate((line) => {
    const rows = new Map<number, number>();
    for (const token of line.querySelectorAll("span")) {
      const { top, left } = token.getBoundingClientRect();
      if (!rows.has(top)) rows.set(top, left);
    }
    return [...rows.values()];
  });
  expect(starts.length).toBeGreaterThan(2);
  // The first token that has a colour is the `+`, two columns into the first row.
  expect(Math.min(...starts.slice(1))).toBeGreaterThan(starts[0] - 1);
});

test.each(["light", "dark"] as const)("code can be read in the %s scheme", async (colorScheme) => {
  const page = await site.open("// note\nf x = if x then Just [1] else Nothing .", { colorScheme });
  const luminance = (colour: string): number => {
    const [red, green, blue] = (colour.match(/\d+/g) ?? []).map(
      (part) => ((Number(part) / 255 + 0.055) / 1.055) ** 2.4,
    );
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  };
  const ground = luminance(
    await page.locator(".source").evaluate((pane) => getComputedStyle(pane).backgroundColor),
  );
  expect(ground > 0.5).toBe(colorScheme === "light");
  const inks = await page
    .locator(".cm-line span")
    .evaluateAll((all) => all.map((token) => getComputedStyle(token).color));
  expect(new Set(inks).size).toBeGreaterThan(3);
  for (const ink of inks.map(luminance))
    expect((Math.max(ink, ground) + 0.05) / (Math.min(ink, ground) + 0.05)).toBeGreaterThan(4.5);
});
