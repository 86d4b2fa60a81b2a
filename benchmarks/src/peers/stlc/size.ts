import type { Term, Type } from "./program.js";

/** The nodes of a term, those of its type annotations included. */
export function nodes(part: Term | Type): number {
  switch (part.kind) {
    case "arrow":
      return 1 + nodes(part.from) + nodes(part.to);
    case "fun":
      return 1 + nodes(part.type) + nodes(part.body);
    case "call":
      return 1 + nodes(part.callee) + nodes(part.argument);
    default:
      return 1;
  }
}
