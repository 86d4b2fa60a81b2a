// Installs what only a benchmark needs, so that the project's own install goes without it.
import { execFile } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";

export const HEGEL = { "@hegeldev/hegel": "0.5.8" };

/** No package's install script is run. */
export async function npmInstall(cwd: string, dependencies: Readonly<Record<string, string>>): Promise<void> {
  mkdirSync(cwd, { recursive: true });
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ private: true, type: "module", dependencies }));
  const flags = ["--ignore-scripts", "--no-audit", "--no-fund", "--no-update-notifier", "--prefer-offline"];
  await promisify(execFile)("npm", ["install", "--prefix", cwd, ...flags], { cwd });
}
