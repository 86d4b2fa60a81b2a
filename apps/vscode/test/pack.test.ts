import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { isBuiltin } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { expect, onTestFinished, test } from "vitest";

test("the .vsix holds the extension, which needs nothing but VS Code", () => {
  const folder = mkdtempSync(join(tmpdir(), "pun-vsix-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  execFileSync(process.execPath, [fileURLToPath(new URL("../pack.js", import.meta.url))], { cwd: folder });
  const files = unzipSync(readFileSync(join(folder, "pun.vsix")));
  expect(Object.keys(files).sort()).toEqual([
    "[Content_Types].xml",
    "extension.vsixmanifest",
    "extension/LICENSE.txt",
    "extension/README.md",
    "extension/dist/NOTICES.txt",
    "extension/dist/extension.cjs",
    "extension/language-configuration.json",
    "extension/package.json",
    "extension/pun.tmLanguage.json",
  ]);

  expect(strFromU8(files["extension/dist/NOTICES.txt"])).toContain("vscode-languageclient");

  const { name, version, publisher, devDependencies } = JSON.parse(
    strFromU8(files["extension/package.json"]),
  );
  expect(devDependencies).toBeUndefined();
  expect(strFromU8(files["extension.vsixmanifest"])).toContain(
    `Id="${name}" Version="${version}" Publisher="${publisher}"`,
  );

  const required = strFromU8(files["extension/dist/extension.cjs"]).matchAll(/\brequire\("([^"]+)"\)/g);
  expect(new Set(Array.from(required, ([, id]) => id).filter((id) => !isBuiltin(id)))).toEqual(
    new Set(["vscode"]),
  );
});
