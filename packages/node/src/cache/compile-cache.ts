// Node's own cache of compiled modules, which it has from 22.8. It makes V8's coverage less precise, so it is only for
// pun's own processes, and never for the one in which a user's tests run.
import Module from "node:module";
import { join } from "node:path";
import { cacheFolder } from "../files/cache-folder.js";

/** The types of Node 20 lack these. */
const node = Module as { enableCompileCache?(folder: string): unknown; flushCompileCache?(): void };

function compileCacheFolder(): string | undefined {
  const folder = cacheFolder();
  return folder && join(folder, "node");
}

/**
 * Caches the modules that this thread loads from now on. A bundle is compiled before it can ask for that, so the threads
 * and processes that this one starts are told through Node's variable. A folder that the user has set there wins.
 */
export function enableCompileCache(): void {
  const folder = compileCacheFolder();
  if (folder === undefined || !node.enableCompileCache) return;
  node.enableCompileCache(folder);
  process.env.NODE_COMPILE_CACHE ??= folder;
}

/** The code under test, and any process that it starts, should see the environment as the user left it. */
export function stopSharingCompileCache(): void {
  if (process.env.NODE_COMPILE_CACHE === compileCacheFolder()) delete process.env.NODE_COMPILE_CACHE;
}

/** Node writes the cache when a thread exits, so a process that is going to be killed must do so sooner. */
export const flushCompileCache = (): void => node.flushCompileCache?.();
