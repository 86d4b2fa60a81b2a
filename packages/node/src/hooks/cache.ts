// Results kept on the user's machine under a hash of all that they depend on.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readEntry, writeEntry } from "../cache/entries.js";
import { cacheFolder } from "../files/cache-folder.js";

// The code under test may replace these.
const { parse, stringify } = JSON;

const hashOf = (content: string | Uint8Array): string => createHash("sha256").update(content).digest("hex");

export class Cache {
  private readonly version: string;

  /** `maker` is the path of the bundle that computes the results. Those of another build are never used. */
  constructor(
    maker: string,
    private readonly folder = cacheFolder(),
  ) {
    this.version = hashOf(readFileSync(maker));
  }

  /** The result must survive JSON. */
  get<T>(key: readonly unknown[], compute: () => T): T {
    if (this.folder === undefined) return compute();
    const name = hashOf(stringify([this.version, key]));
    const path = join(this.folder, "code", name.slice(0, 2), name.slice(2));
    const kept = readEntry(path);
    if (kept) return parse(kept.toString());
    const result = compute();
    writeEntry(path, Buffer.from(stringify(result)));
    return result;
  }
}
