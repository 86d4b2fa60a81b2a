import { load, type Model } from "@pun-lang/embed";
import type { Snapshot } from "@pun-lang/node";
import { contentsOf } from "@pun-lang/node/worker";
import type { Mapping } from "@pun-lang/types/internal";

export function modelOf(snapshot: Snapshot, mapping: Mapping): Model {
  const { root, imports } = contentsOf(snapshot);
  let next = 0;
  return load(root, () => imports[next++], { native: mapping === "native" });
}
