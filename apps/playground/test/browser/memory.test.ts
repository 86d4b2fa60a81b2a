import { expect, test } from "vitest";
import { useSite } from "./harness.js";

// A small heap, so that it fills quickly.
const site = useSite(["--js-flags=--max-old-space-size=100"]);

test("endless allocation ends its own check, and the page goes on to the next", {
  tags: ["slow"],
}, async () => {
  const page = await site.open("");
  // Playwright takes the crash of any frame for that of the page, so this asks Chromium directly.
  const session = await page.context().newCDPSession(page);
  const evaluate = async (expression: string): Promise<unknown> =>
    (await session.send("Runtime.evaluate", { expression })).result.value;
  const address = await site.address(
    "grow xs = grow (0 :: 1 :: 2 :: xs) . property hoards . grow [] . property next . true .",
  );
  await evaluate(`location.href = ${JSON.stringify(address)}`);
  const textOf = (selector: string): Promise<unknown> =>
    evaluate(`document.querySelector("${selector}").textContent`);
  await expect.poll(() => textOf("#summary"), { timeout: 120_000 }).toBe("1 passed, 1 not finished");
  expect(await textOf(".crashed")).toContain("ran out of memory");
});
