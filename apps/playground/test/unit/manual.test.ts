import { readdirSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { manualFiles } from "../../manual/pages.js";

const files = manualFiles();

test("the manual has every page of the docs", () => {
  const pages = readdirSync(new URL("../../../../docs", import.meta.url), {
    recursive: true,
    encoding: "utf8",
  }).filter((name) => name.endsWith(".md"));
  expect(pages.filter((name) => !files.has(`docs/${name.replace(/md$/, "html")}`))).toEqual([]);
});

test("each link in the manual leads to a file, and to a heading that is there", () => {
  const links = [...files]
    .filter(([path]) => path.endsWith(".html"))
    .flatMap(([path, page]) =>
      Array.from(
        String(page).matchAll(/ (?:href|src)="(?!\w+:)([^"#]*)#?([^"]*)"/g),
        ([, file, heading]) => ({
          path,
          target: file ? posix.join(posix.dirname(path), file) : path,
          heading,
        }),
      ),
    );
  const leads = ({ target, heading }: (typeof links)[number]) =>
    target === "../index.html" ||
    (files.has(target) && (!heading || String(files.get(target)).includes(` id="${heading}"`)));
  expect(links.length).toBeGreaterThan(100);
  expect(links.filter((link) => !leads(link))).toEqual([]);
});
