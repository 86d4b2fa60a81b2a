/**
 * The strongly connected components of a graph, each after those that it points to. This is Tarjan's
 * algorithm with its own stack, because a chain of definitions can be longer than JavaScript's is deep.
 */
export function groups<Node>(nodes: readonly Node[], successors: (node: Node) => Iterable<Node>): Node[][] {
  const result: Node[][] = [];
  const open: Node[] = [];
  /** A node's position in `open`, or infinity once it is in a group. */
  const positions = new Map<Node, number>();
  const path: { readonly position: number; readonly rest: Iterator<Node>; lowest: number }[] = [];
  const enter = (node: Node): void => {
    const position = open.push(node) - 1;
    positions.set(node, position);
    path.push({ position, rest: successors(node)[Symbol.iterator](), lowest: position });
  };
  for (const root of nodes) {
    if (!positions.has(root)) enter(root);
    for (let frame = path.at(-1); frame; frame = path.at(-1)) {
      const next = frame.rest.next();
      if (!next.done) {
        const position = positions.get(next.value);
        if (position === undefined) enter(next.value);
        else frame.lowest = Math.min(frame.lowest, position);
        continue;
      }
      path.pop();
      if (frame.lowest < frame.position) {
        const parent = path[path.length - 1];
        parent.lowest = Math.min(parent.lowest, frame.lowest);
        continue;
      }
      const group = open.splice(frame.position);
      for (const node of group) positions.set(node, Number.POSITIVE_INFINITY);
      result.push(group);
    }
  }
  return result;
}
