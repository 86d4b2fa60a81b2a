// Reads the types of properties in vitest's main process, where all workers share one checker. No test file is changed.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isFile, writeSafely } from "@pun-lang/node";
import { mayHaveProperties, newReader } from "@pun-lang/property/runner";
import type { TypeReader } from "@pun-lang/typescript/checker";
import type { Vitest } from "vitest/node";
import { callsFile } from "../context.js";
import type { Followed } from "./followed.js";

export const needsTypes = (id: string, code: string): boolean =>
  /\.[cm]?[jt]sx?$/.test(id) && !id.includes("/node_modules/") && mayHaveProperties(code) && isFile(id);

const readers = new WeakMap<Vitest, TypeReader>();

/** All of a run's projects share one. */
function readerFor(vitest: Vitest): TypeReader {
  const known = readers.get(vitest);
  if (known) return known;
  const reader = newReader();
  readers.set(vitest, reader);
  vitest.onClose(() => reader.close());
  vitest.vite.watcher.on("all", () => reader.filesChanged());
  return reader;
}

/** The types are those of the file on disk, since an earlier plugin may have stripped them from its code. */
export async function leaveTypes(
  id: string,
  folder: string,
  vitest: Vitest,
  followed: Followed | undefined,
): Promise<void> {
  const reader = readerFor(vitest);
  const { calls, files } = await reader.properties(id, readFileSync(id, "utf8"));
  // An import of types alone is gone by the time that vitest looks.
  if (calls.length > 0) followed?.set(id, files, (path) => reader.reachesAll(path));
  writeSafely(join(folder, callsFile(id)), JSON.stringify(calls));
}
