// This file tells what it can about a branch without evaluating it.
import type { Core } from "@pun-lang/types";
import { type Cell, resolve } from "./graph.js";
import { literal } from "./literal.js";

/** Gives false only if the term's value certainly cannot be equal to the wanted one, or differ if `same` is false. */
export function canGive(core: Core, want: Cell, same: boolean): boolean {
  const wanted = resolve(want).state;
  switch (core.kind) {
    case "literal":
      return wanted.kind !== "atom" || (literal(core.value) === wanted.value) === same;
    case "construct": {
      if (wanted.kind !== "data") return true;
      if (core.tag !== wanted.tag) return !same;
      const possible = (field: Core, at: number): boolean => canGive(field, wanted.fields[at], same);
      return same ? core.fields.every(possible) : core.fields.some(possible);
    }
    case "let":
      return canGive(core.body, want, same);
    case "if":
      return (
        core.branches.some(({ result }) => canGive(result, want, same)) || canGive(core.otherwise, want, same)
      );
    case "case":
      return core.arms.some(({ body }) => canGive(body, want, same));
    default:
      return true;
  }
}
