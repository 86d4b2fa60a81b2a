import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { outcome, ROOT, source, useSite, visit } from "./harness.js";

const site = useSite();
const kept = JSON.parse(readFileSync(join(ROOT, "../../compatibility/0.1.0/playground.json"), "utf8"));

async function expectKept(page: Page): Promise<void> {
  await expect.poll(() => source(page), { timeout: 60_000 }).toBe(kept.text);
  expect(await page.getByLabel("Seed").inputValue()).toBe(String(kept.seed));
}

test("a link from 0.1.0 opens", async () => {
  const page = await visit(await site.profile(), (await site.address()) + kept.fragment);
  await expectKept(page);
  expect(await outcome(page)).toBe("1 failed");
});

test("a draft from 0.1.0 opens", async () => {
  const address = await site.address();
  const localStorage = Object.entries<string>(kept.localStorage).map(([name, value]) => ({ name, value }));
  const origins = [{ origin: new URL(address).origin, localStorage }];
  const page = await visit(await site.profile({ storageState: { cookies: [], origins } }), address);
  const draft = page.locator("optgroup[label='Your drafts'] option");
  await page
    .getByLabel("Open")
    .selectOption({ index: await draft.evaluate((one: HTMLOptionElement) => one.index) });
  await expectKept(page);
});
