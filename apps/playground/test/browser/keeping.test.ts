import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { outcome, press, source, type, useSite, visit } from "./harness.js";

const site = useSite();

/** The text of each draft in the menu, read by opening it. */
async function draftsOf(page: Page): Promise<string[]> {
  const texts: string[] = [];
  for (const option of await page.locator("optgroup[label='Your drafts'] option").all()) {
    const index = await option.evaluate((element: HTMLOptionElement) => element.index);
    await page.getByLabel("Open").selectOption({ index });
    texts.push(await source(page));
  }
  return texts.sort();
}

async function reload(page: Page): Promise<void> {
  // An edit takes the link out of the address, and the browser hears of that a moment after the page.
  await page.waitForURL(({ hash }) => hash === "");
  await page.reload();
  await outcome(page);
}

test("a link gives someone else the same program, seed and result", async () => {
  const page = await site.open("");
  const text = "// λ 🌳\nproperty short xs . length xs < 9 || sum xs != 40 .";
  await type(page, text);
  await page.getByLabel("Seed").fill("4242");
  await press(page, "Check");
  expect(await outcome(page)).toBe("1 failed");
  await press(page, "Copy link");
  await page.locator("#link").waitFor();
  const other = await visit(await site.profile(), await page.locator("#link").inputValue());
  await outcome(other);
  expect([await source(other), await other.getByLabel("Seed").inputValue()]).toEqual([text, "4242"]);
  expect(await other.locator("#report").innerText()).toBe(await page.locator("#report").innerText());
});

test("HTML in a link stays text, in the editor, errors and notices", async () => {
  const markup = "<img src=x onerror=document.title=1></script><b>bold</b>";
  const text = `// ${markup}\nimport "${markup}" .`;
  const page = await site.open(text);
  expect(await outcome(page)).toBe("1 error in the program");
  expect(await source(page)).toBe(text);
  expect(await page.locator(".card h3").innerText()).toContain(markup);
  await page.locator(".cm-lintRange-error").first().hover();
  expect(await page.locator(".cm-tooltip").innerText()).toContain(markup);
  expect(await page.locator("img[src=x], b").count()).toBe(0);

  await type(page, `property p a b c . (a <b) == (b> c) . ${markup}`);
  await press(page, "Format");
  await page.locator("#notice").getByText("cannot be formatted").waitFor();
  await type(page, "property p a b c . a <b && b> c .");
  await press(page, "Check");
  expect(await outcome(page)).toBe("1 failed");
  expect(await page.locator(".excerpt code").first().innerText()).toContain("a <b");
  expect(await page.locator("img[src=x], b").count()).toBe(0);
  expect(await page.title()).toBe("pun playground");
});

test("a damaged link gets a message, and the draft", async () => {
  const page = await site.open("");
  await type(page, "mine = 1 .");
  const other = await visit(page.context(), (await site.address("theirs = 2 .")).slice(0, -5));
  expect(await other.locator("#notice").innerText()).toContain("This link is damaged");
  expect(await source(other)).toBe("mine = 1 .");
});

test("a draft outlives a reload, and edits to an example and to a link", async () => {
  const page = await site.open("");
  await type(page, "first = 1 .");
  await reload(page);
  expect(await source(page)).toBe("first = 1 .");

  await page.getByLabel("Open").selectOption({ label: "A fresh start" });
  await type(page, "second = 2 .");
  await page.goto(await site.address("linked = 0 ."));
  await page.locator(".cm-line", { hasText: "linked" }).waitFor();
  await type(page, "third = 3 .");
  await reload(page);
  expect(await source(page)).toBe("third = 3 .");
  expect(await draftsOf(page)).toEqual(["first = 1 .", "second = 2 .", "third = 3 ."]);

  page.once("dialog", (dialog) => dialog.accept());
  await press(page, "Delete this draft");
  expect(await draftsOf(page)).toEqual(["second = 2 .", "third = 3 ."]);
});

test("two tabs on one draft each keep their own text", { tags: ["slow"] }, async () => {
  const one = await site.open("");
  await type(one, "one = 1 .");
  const other = await visit(one.context(), await site.address());
  expect(await source(other)).toBe("one = 1 .");
  await type(other, "other = 2 .");
  await one.locator("optgroup[label='Your drafts'] option").nth(1).waitFor({ state: "attached" });
  await reload(one);
  await reload(other);
  expect([await source(one), await source(other)]).toEqual(["one = 1 .", "other = 2 ."]);
});

test("a draft that another tab deletes is kept by the tab that has it open", async () => {
  const one = await site.open("");
  await type(one, "mine = 1 .");
  const other = await visit(one.context(), await site.address());
  other.once("dialog", (dialog) => dialog.accept());
  await press(other, "Delete this draft");
  await one.locator("#notice").getByText("deleted in another tab").waitFor();
  await reload(one);
  expect(await source(one)).toBe("mine = 1 .");
});

test("drafts that began as one example are named after what they hold", async () => {
  const page = await site.open("");
  for (const text of [
    "// A note\nproperty sorts . true . property keeps . true .",
    "// A note\nsize = 1 .",
  ]) {
    await page.getByLabel("Open").selectOption({ label: "A fresh start" });
    await type(page, text);
  }
  const names = await page.locator("optgroup[label='Your drafts'] option").allTextContents();
  expect(names.map((name) => name.split(" (")[0])).toEqual(["size = 1 .", "sorts, keeps"]);
});

test("without storage it says so, and keeps edits while the page is open", { tags: ["slow"] }, async () => {
  const profile = await site.profile();
  await profile.addInitScript(() => {
    Object.defineProperty(window, "localStorage", {
      get(): never {
        throw new DOMException("Blocked", "SecurityError");
      },
    });
  });
  const page = await visit(profile, await site.address());
  await type(page, "mine = 1 .");
  expect(await page.locator("#saved").innerText()).toContain("Not saved");
  await page.getByLabel("Open").selectOption({ label: "A fresh start" });
  expect(await outcome(page)).toBe("1 passed");
  expect(await draftsOf(page)).toEqual(["mine = 1 ."]);
});
