// Tells that an integer is not negative before it is known. With that, `length xs < 5` fails at the fifth
// element, and not only once the list has ended.
import type { Core, Definition, Variable } from "@pun-lang/types";
import { type Cell, type Env, lookUp, resolve } from "./graph.js";

/** How far to follow cells, and calls inside calls. */
const MAX_DEPTH = 6;

export class Naturals {
  /** For each definition, and each choice of which arguments are natural, whether its result is. */
  private readonly calls = new Map<Definition, Map<string, boolean>>();

  cell(start: Cell, depth = 0): boolean {
    const { state } = resolve(start);
    if (depth > MAX_DEPTH) return false;
    switch (state.kind) {
      case "atom":
        return Number(state.value) >= 0;
      case "integer":
        return state.variable.low >= 0;
      case "arithmetic":
        return (
          state.operator !== "-" && this.cell(state.left, depth + 1) && this.cell(state.right, depth + 1)
        );
      case "delayed":
      case "if":
      case "case":
        return this.core(state.core, (variable) => this.bound(state.env, variable, depth), 0);
      default:
        return false;
    }
  }

  private bound(env: Env, variable: Variable, depth: number): boolean {
    const cell = lookUp(env, variable);
    return cell !== undefined && this.cell(cell, depth + 1);
  }

  private core(core: Core, local: (variable: Variable) => boolean, depth: number): boolean {
    const natural = (part: Core): boolean => this.core(part, local, depth);
    switch (core.kind) {
      case "literal":
        return Number(core.value) >= 0;
      case "local":
        return local(core.variable);
      case "arithmetic":
        return core.operator !== "-" && natural(core.right) && (core.operator === "%" || natural(core.left));
      case "if":
        return natural(core.otherwise) && core.branches.every(({ result }) => natural(result));
      case "case":
        return core.arms.every(({ body }) => natural(body));
      case "let": {
        const bound = new Map<Variable, boolean>();
        const inner = (variable: Variable): boolean => bound.get(variable) ?? local(variable);
        for (const { variable, value } of core.bindings) bound.set(variable, this.core(value, inner, depth));
        return this.core(core.body, inner, depth);
      }
      case "apply":
        return (
          core.callee.kind === "global" && this.call(core.callee.definition, core.args.map(natural), depth)
        );
      default:
        return false;
    }
  }

  /** By induction: a recursive call may be taken to give a natural. */
  private call(definition: Definition, args: readonly boolean[], depth: number): boolean {
    const { body } = definition;
    if (body.kind !== "lambda" || body.parameters.length !== args.length || depth > MAX_DEPTH) return false;
    const known = this.calls.get(definition) ?? new Map<string, boolean>();
    const key = args.join();
    let answer = known.get(key);
    if (answer === undefined) {
      this.calls.set(definition, known.set(key, true));
      answer = this.core(
        body.body,
        (variable) => args[body.parameters.indexOf(variable)] ?? false,
        depth + 1,
      );
      // What was concluded from a false assumption has to go with it.
      if (!answer)
        for (const table of this.calls.values())
          for (const [other, held] of table) if (held) table.delete(other);
      known.set(key, answer);
    }
    return answer;
  }
}
