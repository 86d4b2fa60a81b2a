// Reverse interpretation: pushes a wanted result down through a stuck computation, to what it needs of the
// input. If only one branch can give that result, the branch's condition and its body both become goals.
// So `a && b`, a strict `and`, nested `if`s and a checker that returns an error code all fall apart alike.
import { type Int, int } from "@pun-lang/interpreter";
import type { Bounds } from "./bounds.js";
import { constrain } from "./constrain.js";
import {
  atom,
  Cell,
  FALSE,
  isNumeric,
  isValue,
  resolve,
  type State,
  type StateOf,
  TRUE,
  type Trail,
} from "./graph.js";
import type { Holes } from "./holes.js";
import { Linear } from "./linear.js";
import { comparison } from "./operators.js";
import { canGive } from "./outlook.js";
import type { Reducer } from "./reduce.js";

/** A goal of narrowing is an equation: two cells have to be equal. */
export interface Equation {
  readonly cell: Cell;
  readonly want: Cell;
}

/** A waiting goal is stuck. It is worth another look once a blocker is in another state than it was. */
export interface Waiting extends Equation {
  readonly blockers: readonly Cell[];
  readonly states: readonly State[];
}

/** A goal is also `met` once it has been replaced by others. */
type Progress = "met" | "failed" | "stuck" | "again";

const metIf = (possible: boolean): Progress => (possible ? "met" : "failed");

export class Goals {
  /** This list is never changed in place, so that a choice can keep it. */
  waiting: readonly Waiting[] = [];
  private readonly ready: Equation[] = [];

  constructor(
    private readonly trail: Trail,
    private readonly reducer: Reducer,
    private readonly bounds: Bounds,
    private readonly holes: Holes,
  ) {}

  add(cell: Cell, want: Cell): Progress {
    this.ready.push({ cell, want });
    return "met";
  }

  /** Works on the goals until each is met or stuck. It gives false if one cannot be met. */
  propagate(): boolean {
    const { reducer, ready } = this;
    for (;;) {
      const waiting: Waiting[] = [];
      for (const goal of this.waiting) (isWoken(goal) ? ready : waiting).push(goal);
      reducer.spend(1 + (waiting.length >> 3));
      if (ready.length === 0) return true;
      for (let goal = ready.pop(); goal; goal = ready.pop()) {
        reducer.newRound();
        reducer.spend(2);
        const result = this.pursue(goal);
        if (result === "failed") {
          ready.length = 0;
          return false;
        }
        if (result === "again") ready.push(goal);
        if (result !== "stuck") continue;
        const { blockers } = reducer;
        waiting.push({
          cell: goal.cell,
          want: goal.want,
          blockers,
          states: blockers.map(({ state }) => state),
        });
      }
      this.waiting = waiting;
    }
  }

  private pursue(goal: Equation): Progress {
    const left = this.reducer.reduce(goal.cell);
    const right = this.reducer.reduce(goal.want);
    const a = left.state;
    const b = right.state;
    // An error is no reason to reject an input: it may be the very bug that is looked for.
    if (left === right || a.kind === "error" || b.kind === "error") return "met";
    if (a.kind === "unknown") return this.bind(left, right);
    if (b.kind === "unknown") return this.bind(right, left);
    if (a.kind === "hole" && b.kind === "hole") return this.bind(left, right);
    if (isValue(b)) return this.shape(left, right);
    if (isValue(a)) return this.shape(right, left);
    return isNumeric(left) || isNumeric(right) ? this.linear(new Linear(left, right), true) : "stuck";
  }

  private bind(open: Cell, to: Cell): Progress {
    if (this.occurs(open, to)) return "failed";
    this.trail.set(open, { kind: "forward", to });
    return "met";
  }

  private occurs(open: Cell, within: Cell): boolean {
    const pending = [within];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const cell = resolve(next);
      if (cell === open) return true;
      if (cell.state.kind === "data") pending.push(...cell.state.fields);
      this.reducer.spend(0.25);
    }
    return false;
  }

  /** Makes the cell equal to a value. */
  private shape(cell: Cell, want: Cell): Progress {
    const { state } = cell;
    const wanted = want.state;
    const holds = wanted.kind === "atom" && wanted.value === true;
    switch (state.kind) {
      case "atom":
        return metIf(wanted.kind === "atom" && wanted.value === state.value);
      case "data":
        if (wanted.kind !== "data" || wanted.tag !== state.tag) return "failed";
        for (let at = state.fields.length - 1; at >= 0; at--) this.add(state.fields[at], wanted.fields[at]);
        return "met";
      case "hole": {
        if (wanted.kind !== "data") return this.bind(cell, want);
        const variant = state.shape.variants[wanted.tag.index];
        return !this.occurs(cell, want) && this.holes.fill(cell, state, variant)
          ? this.add(cell, want)
          : "failed";
      }
      case "integer":
      case "arithmetic":
        return this.linear(new Linear(cell, want), true);
      case "below":
        // The opposite of `left + gap <= right` is `right + 1 - gap <= left`.
        return this.linear(
          holds
            ? new Linear(state.left, state.right, state.gap)
            : new Linear(state.right, state.left, 1 - state.gap),
          false,
        );
      case "equal":
        return holds ? this.add(state.left, state.right) : this.differ(cell, state);
      case "not":
        return this.add(state.operand, holds ? FALSE : TRUE);
      case "all":
        if (!holds) return "stuck";
        for (const operand of state.operands) this.add(operand, TRUE);
        return "met";
      default:
        return this.commit(cell, want, true) ?? "stuck";
    }
  }

  private linear(sum: Linear, exactly: boolean): Progress {
    const { reducer } = this;
    const { summands } = sum;
    reducer.spend(1 + sum.parts);
    const { least, most } = sum.range();
    if (least > 0 || (exactly && most < 0)) return "failed";
    if (exactly ? least === most : most <= 0) return "met";
    const { symbolic } = sum;
    const open = constrain(sum, exactly, this.bounds);
    if (typeof open === "boolean") return metIf(open);
    // Tightening the bounds may have fixed a variable, and then there is more to learn.
    if (summands.some(({ cell }) => cell.state.kind === "atom")) return "again";
    if (symbolic) {
      reducer.blockers = [open.cell];
    } else if (exactly && summands.length === 1) {
      if (int.remainder(sum.constant, open.factor) !== 0) return "failed";
      const want = atom(int.divide(int.subtract(0, sum.constant), open.factor));
      return this.commit(open.cell, want, true) ?? "stuck";
    }
    return "stuck";
  }

  private differ(cell: Cell, state: StateOf<"equal">): Progress {
    const left = resolve(state.left);
    const right = resolve(state.right);
    const [stuck, value] = isValue(left.state) ? [right, left] : [left, right];
    const committed = isValue(value.state) ? this.commit(stuck, value, false) : undefined;
    if (committed) return committed === "met" ? "again" : committed;
    if (isNumeric(left) || isNumeric(right)) {
      if (!this.reducer.blockers.includes(cell)) return "stuck";
      const a = stuck.state;
      const b = value.state;
      if (a.kind === "integer" && b.kind === "atom")
        return metIf(this.bounds.exclude(a.variable, b.value as Int));
      if (a.kind === "integer" && b.kind === "integer")
        return metIf(this.bounds.separate(a.variable, b.variable));
      const operands = [new Cell(comparison("<=", left, right)), new Cell(comparison(">=", left, right))];
      return this.add(new Cell({ kind: "all", operands }), FALSE);
    }
    return state.refuted ? "stuck" : this.add(new Cell({ ...state, refuted: true }), FALSE);
  }

  /** Takes the only branch that can give the wanted result, or avoid it. It gives nothing if both can. */
  private commit(cell: Cell, want: Cell, same: boolean): Progress | undefined {
    const { state } = cell;
    if (state.kind !== "if") return undefined;
    const { core, at } = state;
    const yes = canGive(core.branches[at].result, want, same);
    const no =
      canGive(core.otherwise, want, same) ||
      core.branches.some(({ result }, index) => index > at && canGive(result, want, same));
    if (yes === no) return yes ? undefined : "failed";
    this.trail.set(cell, this.reducer.branch(state, yes));
    if (same) this.add(cell, want);
    return this.add(state.condition, yes ? TRUE : FALSE);
  }
}

function isWoken({ blockers, states }: Waiting): boolean {
  for (let at = 0; at < blockers.length; at++) if (blockers[at].state !== states[at]) return true;
  return false;
}
