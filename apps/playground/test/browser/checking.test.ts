import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { LENGTHY, outcome, press, ROOT, source, type, useSite, visit } from "./harness.js";

const site = useSite();

test.each([
  { width: 1280, height: 720 },
  { width: 320, height: 640 },
])("a first visit at $width pixels shows the property, and finds its bug", async (viewport) => {
  const page = await site.open(undefined, { viewport });
  expect(await outcome(page)).toBe("1 failed, 1 passed");
  expect(await page.locator(".failed dd").first().innerText()).toBe('{ name: ",", age: 0 }');
  const bottomOf = (element: Element): number => element.getBoundingClientRect().bottom;
  expect(await page.locator(".cm-line", { hasText: "==>" }).evaluate(bottomOf)).toBeLessThan(
    await page.locator("#editor").evaluate(bottomOf),
  );
});

test("two lists of outputs are a table of steps, whose far rows are folded", async () => {
  const page = await site.open(`data Step = Go | Stop . property p (xs : list Step) .
    length xs == 30 ==> map (\\_ -> "<b>") xs == map (\\n -> if n == 20 then "" else "<b>") (range 0 30) .`);
  expect(await outcome(page)).toBe("1 failed");
  expect(await page.locator(".steps thead th").allInnerTexts()).toEqual(["Step", "xs", "left", "right"]);
  expect(await page.locator(".differs > *").allInnerTexts()).toEqual(["21 ≠", "Go", '"<b>"', '""']);
  await press(page, "Show 8 more steps");
  await press(page, "Show 6 more steps");
  const numbers = await page.locator(".steps tbody th").allInnerTexts();
  expect(numbers.map((text) => Number.parseInt(text, 10))).toEqual(
    Array.from({ length: 30 }, (_, at) => at + 1),
  );
});

test.each(["a server", "a file"])("the manual opens from %s, and leads back", async (from) => {
  const address =
    from === "a file" ? pathToFileURL(join(ROOT, "dist/index.html")).href : await site.address();
  const page = await visit(await site.profile({ viewport: { width: 320, height: 640 } }), address);
  const [manual] = await Promise.all([
    page.waitForEvent("popup"),
    page.getByRole("link", { name: "Manual" }).click(),
  ]);
  await manual.locator("nav").getByText("Prelude").click();
  await manual.getByRole("cell", { name: "The first of a pair." }).waitFor();
  await manual.waitForLoadState();
  expect(await manual.locator("html").evaluate((all) => all.scrollWidth - all.clientWidth)).toBe(0);
  await manual.locator("nav").getByText("Playground").click();
  expect(await outcome(manual)).toBe("1 failed, 1 passed");
});

test("a failure shows its tree, and a pass its inputs and the unreached arms", async () => {
  const page = await site.open("");
  await page.getByLabel("Open").selectOption({ label: "Red-black trees" });
  await page.locator(".card.failed").waitFor();
  expect(await outcome(page)).toBe("1 failed, 1 passed");
  const failure = page.locator(".card").first();
  expect(await failure.locator("h3").innerText()).toBe("insert-valid");
  const value = await failure.locator("dd").nth(1).innerText();
  expect(await failure.locator(".tree .node").count()).toBe(value.match(/Bin|Tip/g)?.length);
  expect(await page.locator(".passed .histogram li").count()).toBeGreaterThan(3);
  expect(await page.locator(".passed .samples li").first().innerText()).toMatch(/^x = .*\nt = /);
  expect(await page.locator(".mark-unreached").first().innerText()).toBe("Tip");
  expect(await page.locator(".cm-line .token-keyword").first().innerText()).toBe("data");
  expect(await page.getByRole("status").textContent()).toBe("1 failed, 1 passed");
});

test("the licences of the page's libraries and of the worker's go with it", () => {
  const notices = readFileSync(join(ROOT, "dist/NOTICES.txt"), "utf8");
  for (const name of ["@codemirror/view", "nearley", "immer"])
    expect(notices).toMatch(new RegExp(`^${name} \\S+ \\(MIT\\)\\n\\n[^]{0,200}Copyright`, "m"));
});

test("it works from a file", { tags: ["slow"] }, async () => {
  const page = await visit(await site.profile(), pathToFileURL(join(ROOT, "dist/index.html")).href);
  expect(await outcome(page)).toBe("1 failed, 1 passed");
  expect(await page.locator("main").evaluate((main) => getComputedStyle(main).display)).toBe("grid");
});

test("an error is underlined as it is typed, and goes when it is mended", async () => {
  const page = await site.open("");
  await type(page, "// 🌳\nsize xs = lenght xs .");
  const underlined = page.locator(".cm-lintRange-error");
  expect(await underlined.innerText()).toBe("lenght");
  await page.keyboard.press("F8");
  expect(await page.locator(".cm-tooltip").innerText()).toContain("Did you mean `length`?");
  await press(page, "Check");
  expect(await outcome(page)).toBe("1 error in the program");
  await type(page, "size xs=length xs.");
  await underlined.waitFor({ state: "detached" });
  await press(page, "Format");
  await page.getByRole("status").getByText("Formatted").waitFor();
  expect(await source(page)).toBe("size xs = length xs .\n");
});

test("a long check shows progress, stops and starts again with no network", async () => {
  const page = await site.open(LENGTHY);
  const requests: string[] = [];
  page.context().on("request", (request) => requests.push(request.url()));
  await page.context().setOffline(true);
  await page.locator("progress:not([value='0'])").waitFor();
  await press(page, "Stop");
  expect(await outcome(page)).toMatch(/^Stopped: \d+ passed, \d+ not finished$/);
  expect(await page.locator("iframe").count()).toBe(0);
  await type(page, "property small n . n < 3 .");
  await press(page, "Check");
  expect(await outcome(page)).toBe("1 failed");
  expect(requests.filter((address) => !address.startsWith("blob:"))).toEqual([]);
});

test("an edit ends a check, and results no longer point into the changed text", async () => {
  const page = await site.open(`property wrong . 1 == 2 .\n${LENGTHY}`);
  await page.locator(".card.failed").waitFor();
  await type(page, "x");
  expect(await outcome(page)).toMatch(/^Stopped: 1 failed/);
  expect(await page.locator("#aside").innerText()).toContain("has changed");
  expect(await page.getByRole("button", { name: "line 1" }).isDisabled()).toBe(true);
  expect(await page.locator(".mark-failure").count()).toBe(0);
});

test("it checks in a browser that allows no worker in a sandboxed frame", async () => {
  const profile = await site.profile();
  // Makes the frame that the page builds lack workers.
  await profile.addInitScript(() => {
    Object.defineProperty(HTMLIFrameElement.prototype, "srcdoc", {
      set(this: HTMLIFrameElement, text: string): void {
        this.setAttribute("srcdoc", `${text}<script>Worker = undefined</script>`);
      },
    });
  });
  const page = await visit(profile, await site.address("property small n . n < 3 ."));
  expect(await outcome(page)).toBe("1 failed");
});

test("text in a counterexample stays text", async () => {
  const literal = String.raw`"</script><img src=x>  Red  \x1B\u202E\u2028 ${"`a`"}"`;
  const page = await site.open(`data T = Tip | Bin { left : T, name : String, right : T } . // \u202E
property p t . t != Bin { left: Tip, name: ${literal}, right: Tip } .`);
  expect(await outcome(page)).toBe("1 failed");
  const value = page.locator(".card dd").first();
  expect(await value.innerText()).toBe(`Bin { left: Tip, name: ${literal}, right: Tip }`);
  expect(await page.locator(".cm-line .token-string").first().innerText()).toBe(literal);
  expect(await page.locator(".tree .node").count()).toBe(3);
  expect(await page.locator(".card img, .node.painted").count()).toBe(0);
  expect(await page.locator("main").innerText()).not.toContain("\u202E");
});
