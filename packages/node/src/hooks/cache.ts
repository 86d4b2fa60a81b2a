// Results kept on the user's machine under a hash of all that they depend on. Losing one only costs time.
import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cacheFolder } from "../files/cache-folder.js";

const KEPT_MS = 30 * 24 * 60 * 60 * 1000;
const HASH_LENGTH = 64;

// The code under test may replace these.
const { parse, stringify } = JSON;

const hashOf = (content: string | Uint8Array): string => createHash("sha256").update(content).digest("hex");

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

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
    const shard = join(this.folder, "code", name.slice(0, 2));
    const path = join(shard, name.slice(2));
    const kept = attempt(() => readFileSync(path));
    if (kept && kept.toString("latin1", 0, HASH_LENGTH) === hashOf(kept.subarray(HASH_LENGTH)))
      return parse(kept.toString("utf8", HASH_LENGTH));
    const result = compute();
    const draft = `${path}.${randomUUID()}`;
    attempt(() => {
      const json = stringify(result);
      mkdirSync(shard, { recursive: true, mode: 0o700 });
      writeFileSync(draft, hashOf(json) + json);
      renameSync(draft, path);
      // The file's time stands for the present, since the code under test may have replaced `Date`.
      const oldest = statSync(path).mtimeMs - KEPT_MS;
      for (const other of readdirSync(shard))
        if (statSync(join(shard, other)).mtimeMs < oldest) rmSync(join(shard, other));
    });
    attempt(() => rmSync(draft, { force: true }));
    return result;
  }
}
