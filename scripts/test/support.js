import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { root } from "../workspace.js";

/** The packages that are published. */
export const LIBRARIES = readdirSync(join(root, "packages"))
  .filter((name) => !JSON.parse(readFileSync(join(root, "packages", name, "package.json"), "utf8")).private)
  .map((name) => `packages/${name}`);
/** `pun-lang` and `@pun-lang/cli`, which hold the same build. */
export const COMMANDS = [".", "apps/cli"];
export const PUBLISHED = [...LIBRARIES, ...COMMANDS];

export const read = (...path) => readFileSync(join(root, ...path), "utf8");

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "pun-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
