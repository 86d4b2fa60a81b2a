import { isDeepStrictEqual } from "node:util";
import btree from "sorted-btree";

export function holds(width, commands) {
  const [tree, keys] = [new (btree.default ?? btree)(undefined, undefined, width), new Set()];
  return commands.every(([method, key]) => {
    const changed = method === "set" ? keys.size < keys.add(key).size : keys.delete(key);
    const sorted = [...keys].sort((a, b) => a - b);
    return tree[method](key, 0) === changed && isDeepStrictEqual(tree.keysArray(), sorted);
  });
}
