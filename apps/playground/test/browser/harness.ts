// Serves the built page on loopback, under a folder, and opens it in Chromium.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import {
  type Browser,
  type BrowserContext,
  type BrowserContextOptions,
  chromium,
  type Page,
} from "playwright-core";
import { type PreviewServer, preview } from "vite";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { fragmentOf } from "../../src/programs/link.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Generous, since only a failing test waits this long. */
const PATIENCE_MS = 120_000;

function findChromium(): string {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)));
  const found = process.env.CHROMIUM || onPath.find(existsSync);
  if (!found) throw new Error("No Chromium is on PATH. Install it, or set CHROMIUM to its path.");
  return found;
}

export interface Site {
  /** The page's address, with a link to the program if one is given. */
  address(text?: string, seed?: number): Promise<string>;
  /** A browser profile with empty storage. An uncaught error in any of its pages fails the test. */
  profile(options?: BrowserContextOptions): Promise<BrowserContext>;
  open(text?: string, options?: BrowserContextOptions): Promise<Page>;
}

export function useSite(flags: readonly string[] = []): Site {
  let server: PreviewServer;
  let browser: Browser;
  const errors: Error[] = [];

  beforeAll(async () => {
    if (!existsSync(join(ROOT, "dist/index.html"))) throw new Error("Build the playground first.");
    server = await preview({
      root: ROOT,
      configFile: false,
      base: "/some/folder/",
      preview: { host: "127.0.0.1", port: 0 },
    });
    browser = await chromium.launch({
      executablePath: findChromium(),
      args: ["--disable-gpu", "--disable-quic", ...flags],
    });
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(errors.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  const site: Site = {
    address: async (text, seed = 1) =>
      `${server.resolvedUrls?.local[0]}${text === undefined ? "" : await fragmentOf({ text, seed })}`,
    async profile(options) {
      const context = await browser.newContext(options);
      context.setDefaultTimeout(PATIENCE_MS);
      context.on("weberror", (error) => errors.push(error.error()));
      return context;
    },
    open: async (text, options) => visit(await site.profile(options), await site.address(text)),
  };
  return site;
}

export async function visit(profile: BrowserContext, address: string): Promise<Page> {
  const page = await profile.newPage();
  await page.goto(address);
  await page.locator("#programs option").first().waitFor({ state: "attached" });
  return page;
}

/** Waits until no check is running, and gives the summary. */
export async function outcome(page: Page): Promise<string> {
  const summary = page.locator("#summary", { hasNotText: "…" });
  return await summary.innerText();
}

export async function type(page: Page, text: string): Promise<void> {
  await page.getByRole("textbox", { name: "Program", exact: true }).focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

/** The lines that are in view. */
export const source = async (page: Page): Promise<string> =>
  (await page.locator(".cm-line").allTextContents()).join("\n");

export const press = (page: Page, name: string): Promise<void> =>
  page.getByRole("button", { name, exact: true }).click();

/** Hours of work, so a check of it is still running whenever a test looks. */
export const LENGTHY = [
  "spin n = if n == 0 then true else spin (n - 1) .",
  "property quick . true .",
  ...Array.from({ length: 200 }, (_, at) => `property long-${at} (x : integer) . spin 900000 .`),
].join("\n");
