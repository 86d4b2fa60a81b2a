// Finds TypeScript's native program. pun depends on that alone, and bundles the client, because the `typescript`
// package would put a `tsc` of pun's choosing among the user's commands.
import { existsSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, toNamespacedPath } from "node:path";
import { fileURLToPath } from "node:url";
import { version } from "typescript";

/** The client and the program speak a protocol that may change with any version. */
export const TYPESCRIPT_VERSION: string = version;

const PACKAGE = `@typescript/typescript-${process.platform}-${process.arch}`;

function ownPath(): string {
  try {
    return fileURLToPath(import.meta.url);
  } catch {
    // A CommonJS bundle has no `import.meta`.
    return __filename;
  }
}

/** Tells apart the builds of one version, as in a checkout. */
export const buildStamp = (): number => statSync(ownPath()).mtimeMs;

function manifestFrom(through: readonly string[]): string | undefined {
  try {
    let from = ownPath();
    for (const name of [...through, PACKAGE]) from = createRequire(from).resolve(`${name}/package.json`);
    const manifest: { readonly version?: string } = JSON.parse(readFileSync(from, "utf8"));
    return manifest.version === TYPESCRIPT_VERSION ? from : undefined;
  } catch {
    return undefined;
  }
}

export function findExecutable(): string {
  const manifest = manifestFrom([]) ?? manifestFrom(["typescript"]);
  const path = manifest && join(dirname(manifest), "lib", process.platform === "win32" ? "tsc.exe" : "tsc");
  if (path && existsSync(path)) return path.length < 248 ? path : toNamespacedPath(path);
  throw new Error(
    `pun reads types with ${PACKAGE}@${TYPESCRIPT_VERSION}, which is not installed. ` +
      "It is an optional dependency of pun, so install again on this machine without --omit=optional or --no-optional.",
  );
}

export function isCaseSensitive(existing: string): boolean {
  const swapped = existing.replace(/[a-z]/gi, (letter) =>
    letter < "a" ? letter.toLowerCase() : letter.toUpperCase(),
  );
  return process.platform !== "win32" && !existsSync(swapped);
}
