import type { Node } from "typescript/ast";

/** Gives a node and all that are inside it, in no set order. It takes no stack, since generated code can be very deep. */
export function nodesIn(root: Node): Node[] {
  const nodes: Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    nodes.push(node);
    node.forEachChild((child) => void pending.push(child));
  }
  return nodes;
}
