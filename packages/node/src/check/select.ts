import { distance } from "fastest-levenshtein";
import { normalised } from "../files/paths.js";
import { UsageError } from "../usage-error.js";
import { digest, portablePath, type Target } from "./target.js";

export interface Selection {
  readonly only?: readonly string[];
  /** `index` counts from 1. */
  readonly shard?: { readonly index: number; readonly count: number };
}

/** Deals the properties out in the order of a hash, so shards are even and the order of arguments is no matter. */
function inShard(
  targets: readonly Target[],
  { index, count }: NonNullable<Selection["shard"]>,
  root: string,
): Target[] {
  const keyed = targets.map((target) => ({
    target,
    key: digest(`${portablePath(root, normalised(target.file))}\n${target.name}`),
  }));
  const dealt = keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).filter((_, at) => at % count === index - 1);
  const chosen = new Set(dealt.map(({ target }) => target));
  return targets.filter((target) => chosen.has(target));
}

export function requireProperties(all: readonly Target[], wanted: readonly string[]): void {
  const names = [...new Set(all.map(({ name }) => name))];
  const unknown = wanted.find((name) => !names.includes(name));
  if (unknown === undefined) return;
  const nearest = names.toSorted((a, b) => distance(a, unknown) - distance(b, unknown)).slice(0, 3);
  throw new UsageError(
    `There is no property \`${unknown}\`.${nearest.length > 0 ? ` The nearest names: ${nearest.join(", ")}` : ""}`,
  );
}

/** `complete` is false if a file could not be loaded, and so may have a name that seems unknown. */
export function select(
  all: readonly Target[],
  { only, shard }: Selection,
  { root, complete }: { readonly root: string; readonly complete: boolean },
): readonly Target[] {
  const wanted = only?.map((name) => name.normalize("NFC"));
  if (complete) requireProperties(all, wanted ?? []);
  const named = wanted ? all.filter(({ name }) => wanted.includes(name)) : all;
  return shard ? inShard(named, shard, root) : named;
}
