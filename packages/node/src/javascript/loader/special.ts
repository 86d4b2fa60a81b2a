// Imports that the loader knows by name.
import { USE_VITEST } from "../protocol.js";
import { LoadError, shownPath } from "./paths.js";

/** Starts a specifier that stands for a pun file's import. The path as written and the file's URL follow, as JSON. */
export const ENTRY = "pun:";

export function refuseVitest(specifier: string, importer: string): void {
  // Its subpaths for configuration run anywhere.
  if (!/^vitest(?:$|\/(?!config$|node$|package\.json$))/.test(specifier)) return;
  const cause = `${shownPath(importer)} imports "${specifier}", but a pun file's imports run outside vitest`;
  throw Object.assign(new LoadError(cause), { hint: USE_VITEST });
}
