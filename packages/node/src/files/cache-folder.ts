import { homedir } from "node:os";
import { join } from "node:path";

/** For what pun could work out again. Some of that is run, so users never share it. Missing if there is no home. */
export function cacheFolder(): string | undefined {
  const { PUN_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const usual = process.platform === "darwin" ? "Library/Caches" : ".cache";
  try {
    return PUN_CACHE_DIR || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), usual), "pun");
  } catch {
    return undefined;
  }
}
