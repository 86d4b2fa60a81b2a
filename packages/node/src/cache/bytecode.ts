// Runs a bundle from the bytecode that V8 made of it in earlier runs on this machine.
import { isAscii } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { cachedDataVersionTag } from "node:v8";
import { Script } from "node:vm";
import { cacheFolder } from "../files/cache-folder.js";
import { checksumOf, readEntry, writeEntry } from "./entries.js";

/** An entry has up to a few megabytes. This is room for every bundle of several installs. */
const MOST_ENTRIES = 64;

export interface Bundle {
  /** What its text evaluates to. */
  readonly value: unknown;
  /** See `keepBytecode`. */
  keep(occasion: string): void;
}

/** V8 itself compares only its version, its flags and the source's length, and would run other bytecode blindly. */
function entryFor(path: string, source: Buffer, flags: number): string | undefined {
  const folder = cacheFolder();
  if (folder === undefined) return undefined;
  try {
    const { size, mtimeMs } = statSync(process.execPath);
    // The bytecode holds the path, for stacks.
    const setting = [process.version, process.arch, process.execPath, size, mtimeMs, flags, path].join("\n");
    const hashes = [setting, source].map((part) => checksumOf(part).toString(16).padStart(8, "0"));
    return join(folder, "bytecode", `${basename(path).split(".")[0]}-${hashes.join("")}`);
  } catch {
    // Node has been removed while it runs.
    return undefined;
  }
}

/** An entry is the bytecode, then a line of the occasions that it has seen. In that order, the bytecode is aligned. */
function partsOf(entry: Buffer): { readonly cachedData: Buffer; readonly seen: readonly string[] } {
  const end = entry.lastIndexOf("\n");
  return { cachedData: entry.subarray(0, end), seen: entry.toString("utf8", end + 1).split("\t") };
}

export function loadBundle(path: string): Bundle {
  const source = readFileSync(path);
  const flags = cachedDataVersionTag();
  const entry = entryFor(path, source, flags);
  const kept = entry === undefined ? undefined : readEntry(entry);
  const { cachedData, seen } = kept ? partsOf(kept) : { cachedData: undefined, seen: [] };
  const script = new Script(source.toString(isAscii(source) ? "latin1" : "utf8"), {
    filename: path,
    cachedData,
  });
  const occasions = new Set(script.cachedDataRejected ? [] : seen);
  return {
    value: script.runInThisContext(),
    keep(occasion: string): void {
      if (entry === undefined || occasions.has(occasion)) return;
      occasions.add(occasion);
      // V8 stamps bytecode with the flags of the moment, and the next run would refuse it.
      if (cachedDataVersionTag() !== flags) return;
      const line = Buffer.from(`\n${[...occasions].join("\t")}`);
      writeEntry(entry, () => Buffer.concat([script.createCachedData(), line]), MOST_ENTRIES);
    },
  };
}
