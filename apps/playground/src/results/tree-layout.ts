import type { Tree } from "@pun-lang/runner";

export const GAP = 10;

export interface Placed {
  readonly tree: Tree;
  readonly width: number;
  /** Of its centre, from its parent's. */
  readonly offset: number;
  readonly children: readonly Placed[];
  /** How far the subtree reaches on each level, from its root's centre. */
  readonly outline: readonly Reach[];
}

type Reach = readonly [left: number, right: number];

/** Puts siblings as close as their outlines allow, and a parent over the middle of its children. */
export function layOut(tree: Tree, widthOf: (tree: Tree) => number): Placed {
  const below: Reach[] = [];
  const row = tree.children.map((child): Placed => {
    const placed = layOut(child, widthOf);
    const needed = placed.outline.slice(0, below.length).map(([left], level) => below[level][1] + GAP - left);
    const offset = Math.max(0, ...needed);
    for (const [level, [left, right]] of placed.outline.entries())
      below[level] = [below[level]?.[0] ?? left + offset, right + offset];
    return { ...placed, offset };
  });
  const middle = (row.at(-1)?.offset ?? 0) / 2;
  const width = widthOf(tree);
  return {
    tree,
    width,
    offset: 0,
    children: row.map((child) => ({ ...child, offset: child.offset - middle })),
    outline: [
      [-width / 2, width / 2],
      ...below.map(([left, right]): Reach => [left - middle, right - middle]),
    ],
  };
}
