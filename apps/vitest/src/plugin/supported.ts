// The versions and modes of vitest that pun cannot use. In each, pun files would be skipped or fail with no clear cause.
import { createRequire } from "node:module";
import { join } from "node:path";
import type { ResolvedConfig } from "vitest/node";
import { NEEDS_VITE } from "../worker/state.js";

function versionIn(root: string): string | undefined {
  try {
    return createRequire(join(root, "package.json"))("vitest/package.json").version;
  } catch {
    // vitest may have been started from outside the project.
    return undefined;
  }
}

function refuse(message: string): never {
  throw Object.assign(new Error(message), { stack: `Error: ${message}` });
}

/** An old vitest would never call the plugin's `configureVitest`. */
export function requireSupportedVitest(root: string): void {
  if (process.versions.bun)
    refuse(
      "pun's plugin cannot run under Bun. Run vitest with Node, by leaving out `--bun`, or call `check` in `bun test`.",
    );
  const version = versionIn(root);
  const [major, minor] = version?.split(".").map(Number) ?? [];
  if (!(major < 3 || (major === 3 && minor < 2))) return;
  refuse(
    `pun needs vitest 3.2 or later, but this project has vitest ${version}. Upgrade vitest, or take the plugin out and call \`check\` inside a test, which then has no guidance.`,
  );
}

export function unsupportedMode({ browser, experimental }: ResolvedConfig): string | undefined {
  if (browser.enabled)
    return 'pun needs Node, so it cannot run properties or pun files in browser mode. Give them a project of their own, with the pool "forks" or "threads".';
  return experimental?.viteModuleRunner === false ? NEEDS_VITE : undefined;
}
