// What can be told about a branch without evaluating it.
import type { Core } from "@pun-lang/types";
import { literal } from "../input/literals.js";
import { type Cell, type Env, lookUp, resolve, type State } from "./graph.js";

/** True or false if the outermost parts of two values settle whether they are equal. */
function agree(a: State, b: State): boolean | undefined {
  if (a.kind === "atom" && b.kind === "atom") return a.value === b.value;
  if (a.kind !== "data" || b.kind !== "data") return undefined;
  return a.tag !== b.tag ? false : a.fields.length === 0 ? true : undefined;
}

/** False only if the term's value certainly cannot be equal to the wanted one, or differ if `same` is false. */
export function canGive(core: Core, env: Env, want: Cell, same: boolean): boolean {
  const wanted = resolve(want).state;
  switch (core.kind) {
    case "literal":
      return wanted.kind !== "atom" || (literal(core.value) === wanted.value) === same;
    case "local": {
      const cell = lookUp(env, core.variable);
      return cell === undefined || agree(resolve(cell).state, wanted) !== !same;
    }
    case "construct": {
      if (wanted.kind !== "data") return true;
      if (core.tag !== wanted.tag) return !same;
      const possible = (field: Core, at: number): boolean => canGive(field, env, wanted.fields[at], same);
      return same ? core.fields.every(possible) : core.fields.some(possible);
    }
    case "let":
      return canGive(core.body, env, want, same);
    case "if":
      return (
        core.branches.some(({ result }) => canGive(result, env, want, same)) ||
        canGive(core.otherwise, env, want, same)
      );
    case "case":
      return core.arms.some(({ body }) => canGive(body, env, want, same));
    default:
      return true;
  }
}
