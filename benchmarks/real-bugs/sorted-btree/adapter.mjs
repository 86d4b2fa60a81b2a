import btree from "sorted-btree";

export function run(width, commands) {
  const tree = new (btree.default ?? btree)(undefined, undefined, width);
  return commands.map(({ tag, fields: [key] }) => [
    tag === "Set" ? tree.set(key, 0) : tree.delete(key),
    tree.keysArray(),
  ]);
}
