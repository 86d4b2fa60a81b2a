// The manual as static pages: the repository's README, and all the Markdown and pictures that links lead to from it.
import { existsSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import { Marked, type Token } from "marked";
import { gfmHeadingId } from "marked-gfm-heading-id";

const ROOT = fileURLToPath(new URL("../../../", import.meta.url));
const HOME = "README.md";
const STYLES = ["../src/styles/theme.css", "page.css"];
const MENU = [
  ["pun", HOME],
  ["Contents", "docs/README.md"],
  ["Tutorial", "docs/language/tutorial.md"],
  ["Language", "docs/language/reference.md"],
  ["Prelude", "docs/language/prelude.md"],
  ["Command", "docs/language/command.md"],
  ["Playground", "../index.html"],
];

const asPage = (path: string): string => path.replace(/\.md(?=#|$)/, ".html");

function framed(path: string, body: string): string {
  const up = "../".repeat(path.split("/").length - 1);
  const title = /<h1.*?>(.*)<\/h1>/.exec(body)?.[1].replace(/<.*?>/g, "") ?? "pun";
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${up}manual.css">
<nav>${MENU.map(([name, target]) => `<a href="${up}${asPage(target)}">${name}</a>`).join("")}</nav>
<main>${body}</main>
</html>
`;
}

/** `reach` hears of each file that the page needs. A link to anything else in the repository becomes its text. */
function rendered(path: string, reach: (path: string) => void): string {
  const walkTokens = (token: Token): void => {
    if ((token.type !== "link" && token.type !== "image") || /^(\w+:|#)/.test(token.href)) return;
    const target = posix.join(posix.dirname(path), token.href.split("#")[0]);
    if (/\.(md|png|svg)$/.test(target) && existsSync(ROOT + target)) {
      reach(target);
      token.href = asPage(token.href);
    } else Object.assign(token, { type: "text" });
  };
  const markdown = new Marked(gfmHeadingId(), { walkTokens });
  return framed(path, markdown.parse(readFileSync(ROOT + path, "utf8"), { async: false }));
}

/** The contents of each file, by its path in the manual's folder. */
export function manualFiles(): Map<string, string | Uint8Array> {
  const style = STYLES.map((path) => readFileSync(new URL(path, import.meta.url), "utf8")).join("\n");
  const files = new Map<string, string | Uint8Array>([["manual.css", style]]);
  const reached = new Set([HOME]);
  for (const path of reached) {
    const contents = path.endsWith(".md")
      ? rendered(path, (next) => reached.add(next))
      : readFileSync(ROOT + path);
    files.set(asPage(path), contents);
  }
  return files;
}
