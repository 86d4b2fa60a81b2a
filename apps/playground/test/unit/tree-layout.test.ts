import type { Tree } from "@pun-lang/runner";
import fc from "fast-check";
import { expect, test } from "vitest";
import { GAP, layOut, type Placed } from "../../src/results/tree-layout.js";

const treesOf = (depth: number): fc.Arbitrary<Tree> =>
  fc.record({
    label: fc.string({ minLength: 1 }),
    children: depth === 0 ? fc.constant([]) : fc.array(treesOf(depth - 1), { maxLength: 3 }),
  });

test("each level keeps its order, with no overlap, and fills its outline", () => {
  const holds = fc.property(treesOf(5), (tree) => {
    const root = layOut(tree, ({ label }) => 8 * label.length);
    const levels: number[][] = [];
    const visit = ({ width, children }: Placed, x: number, depth: number): void => {
      levels[depth] ??= [];
      const edges = levels[depth];
      expect(x - width / 2).toBeGreaterThanOrEqual((edges.at(-1) ?? Number.NEGATIVE_INFINITY) + GAP);
      edges.push(x - width / 2, x + width / 2);
      for (const child of children) visit(child, x + child.offset, depth + 1);
    };
    visit(root, 0, 0);
    expect(root.outline).toEqual(levels.map((edges) => [edges[0], edges.at(-1)]));
  });
  fc.assert(holds, { seed: 1 });
});
