// Puts the sizes of pun's and fast-check's inputs on one scale.
import fc from "fast-check";
import { mean } from "../figures.js";
import type { Peer } from "../peers/peers.js";

/**
 * pun counts constructors, and no integers or booleans. A tree of n nodes also has n + 1 tips, and a
 * red-black one n colours.
 */
export const NODES_FROM_CONSTRUCTORS = {
  bst: (constructors: number): number => (constructors - 1) / 2,
  rbt: (constructors: number): number => (constructors - 1) / 3,
  stlc: (constructors: number): number => constructors,
};

const MAX_SIZE = 2048;

export const meanNodes = (peer: Peer, size: number, samples: number): number =>
  mean(fc.sample(peer.nodesAt(size), { seed: 1, numRuns: samples }));

/** The size at which the hand-written generator comes closest to this mean number of nodes. */
export function sizeFor(peer: Peer, nodes: number, samples: number): number {
  const excess = (size: number): number => meanNodes(peer, size, samples) - nodes;
  let [low, high] = [1, 2];
  while (high < MAX_SIZE && excess(high) < 0) [low, high] = [high, 2 * high];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (excess(middle) < 0) low = middle;
    else high = middle;
  }
  return -excess(low) < excess(high) ? low : high;
}
