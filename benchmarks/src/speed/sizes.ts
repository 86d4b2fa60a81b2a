// Puts the sizes of pun's and fast-check's inputs on one scale.
import fc from "fast-check";
import { mean } from "../figures.js";
import { handWritten } from "../peers/bst/hand-written.js";
import { nodes as nodesIn } from "../peers/search-tree.js";

/** pun counts constructors, and no integers or booleans. A tree of n nodes also has n + 1 tips. */
export const nodesFromConstructors = (constructors: number): number => (constructors - 1) / 2;

const MAX_SIZE = 2048;

export const meanNodes = (size: number, samples: number): number =>
  mean(fc.sample(handWritten(size).subject, { seed: 1, numRuns: samples }).map(nodesIn));

/** The size at which the hand-written generator comes closest to this mean number of nodes. */
export function sizeFor(nodes: number, samples: number): number {
  const excess = (size: number): number => meanNodes(size, samples) - nodes;
  let [low, high] = [1, 2];
  while (high < MAX_SIZE && excess(high) < 0) [low, high] = [high, 2 * high];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (excess(middle) < 0) low = middle;
    else high = middle;
  }
  return -excess(low) < excess(high) ? low : high;
}
