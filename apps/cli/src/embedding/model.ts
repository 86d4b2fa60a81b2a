import { load, type Model } from "@pun-lang/embed";
import { contentsOf, type Snapshot } from "../worker/snapshot.js";

export function modelOf(snapshot: Snapshot): Model {
  const { root, imports } = contentsOf(snapshot);
  let next = 0;
  return load(root, () => imports[next++]);
}
