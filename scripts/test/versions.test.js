// Runs changesets on a copy of the workspace's manifests.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../workspace.js";
import { read, temporaryFolder } from "./support.js";

const CHANGESET = createRequire(import.meta.url).resolve("@changesets/cli/bin.js");

const FOLDERS = [
  ...["packages", "apps"].flatMap((parent) =>
    readdirSync(join(root, parent)).map((name) => `${parent}/${name}`),
  ),
  "benchmarks",
  ".",
];

/** The packages that get a new version from one change. */
function releasedBy(name, bump) {
  const copy = temporaryFolder();
  const write = (path, text) => {
    mkdirSync(dirname(join(copy, path)), { recursive: true });
    writeFileSync(join(copy, path), text);
  };
  const manifests = FOLDERS.map((folder) => `${folder}/package.json`);
  const settings = ["pnpm-workspace.yaml", ".changeset/config.json", ".changeset/changelog.cjs"];
  for (const path of [...settings, ...manifests]) write(path, read(path));
  write(".changeset/change.md", `---\n"${name}": ${bump}\n---\n\nA change.\n`);
  execFileSync(process.execPath, [CHANGESET, "version"], { cwd: copy, stdio: "pipe" });
  return manifests
    .filter(
      (path) => JSON.parse(readFileSync(join(copy, path), "utf8")).version !== JSON.parse(read(path)).version,
    )
    .map((path) => JSON.parse(read(path)).name);
}

test("the changesets that are waiting name only packages of the workspace", () => {
  const names = FOLDERS.map((folder) => JSON.parse(read(folder, "package.json")).name);
  const named = readdirSync(join(root, ".changeset"))
    .filter((file) => file.endsWith(".md"))
    .flatMap((file) => Array.from(read(".changeset", file).matchAll(/^"(.+)": \w+$/gm), ([, name]) => name));
  expect(names).toEqual(expect.arrayContaining(named));
});

test.each(["patch", "major"])(
  "a %s change to gen releases the libraries that depend on it, and nothing else",
  (bump) => {
    expect(releasedBy("@pun-lang/gen", bump)).toEqual([
      "@pun-lang/embed",
      "@pun-lang/gen",
      "@pun-lang/runner",
    ]);
  },
);

test("a fix to embed, which no library depends on, releases embed alone", () => {
  expect(releasedBy("@pun-lang/embed", "patch")).toEqual(["@pun-lang/embed"]);
});

test.each(["pun-lang", "@pun-lang/cli"])("a change to %s releases the command under both names", (name) => {
  expect(releasedBy(name, "patch")).toEqual(["@pun-lang/cli", "pun-lang"]);
});
