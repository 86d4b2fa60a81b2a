import { load, type Model } from "@pun-lang/embed";
import type { Snapshot } from "@pun-lang/node";
import { contentsOf } from "@pun-lang/node/worker";

export function modelOf(snapshot: Snapshot): Model {
  const { root, imports } = contentsOf(snapshot);
  let next = 0;
  return load(root, () => imports[next++]);
}
