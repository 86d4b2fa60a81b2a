import { MAX_NESTING } from "../limits.js";
import type { Span } from "../source.js";

/** Freezes a tree, without recursion. Returns the place of a node that is nested too deeply, if any. */
export function seal(root: object): Span | undefined {
  const pending: object[] = [root];
  const depths = [0];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const depth = (depths.pop() ?? 0) + ("kind" in node ? 1 : 0);
    Object.freeze(node);
    if ("span" in node) {
      const span = Object.freeze(node.span as Span);
      // The declaration itself and the leaves are no nesting.
      if (depth > MAX_NESTING + 2) return span;
    }
    for (const child of Object.values(node)) {
      if (typeof child !== "object" || Object.isFrozen(child)) continue;
      pending.push(child);
      depths.push(depth);
    }
  }
  return undefined;
}
