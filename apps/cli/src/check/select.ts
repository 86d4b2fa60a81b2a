import { relative, sep } from "node:path";
import { distance } from "fastest-levenshtein";
import { UsageError } from "../terminal.js";
import type { Snapshot } from "../worker/snapshot.js";
import type { Flags } from "./settings.js";

export interface Target {
  readonly file: string;
  readonly name: string;
  readonly snapshot: Snapshot;
}

/** The same on every machine that runs from the same folder of a project. */
export const portablePath = (file: string): string =>
  relative(".", file).split(sep).join("/").normalize("NFC");

/** 52 bits of FNV-1a, in hexadecimal. It is part of the store's file names, so it must not change. */
export function digest(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of Buffer.from(text)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return BigInt.asUintN(52, hash ^ (hash >> 32n))
    .toString(16)
    .padStart(13, "0");
}

/** Deals the properties out in the order of a hash, so shards are even and the order of arguments is no matter. */
function inShard(targets: readonly Target[], { index, count }: NonNullable<Flags["shard"]>): Target[] {
  const keyed = targets.map((target) => ({
    target,
    key: digest(`${portablePath(target.file)}\n${target.name}`),
  }));
  const dealt = keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).filter((_, at) => at % count === index - 1);
  const chosen = new Set(dealt.map(({ target }) => target));
  return targets.filter((target) => chosen.has(target));
}

/** `complete` is false if a file could not be loaded, and so may have a name that seems unknown. */
export function select(
  all: readonly Target[],
  { only, shard }: Pick<Flags, "only" | "shard">,
  complete: boolean,
): readonly Target[] {
  const wanted = only?.map((name) => name.normalize("NFC"));
  const names = [...new Set(all.map(({ name }) => name))];
  const unknown = wanted?.find((name) => !names.includes(name));
  if (unknown !== undefined && complete) {
    const nearest = names.toSorted((a, b) => distance(a, unknown) - distance(b, unknown)).slice(0, 3);
    throw new UsageError(
      `There is no property \`${unknown}\`.${nearest.length > 0 ? ` The nearest names: ${nearest.join(", ")}` : ""}`,
    );
  }
  const named = wanted ? all.filter(({ name }) => wanted.includes(name)) : all;
  return shard ? inShard(named, shard) : named;
}
