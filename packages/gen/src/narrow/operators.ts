// This file does arithmetic and comparison on cells that may be symbolic or stuck.
import { type Int, int } from "@pun-lang/interpreter";
import type { CoreOf } from "@pun-lang/types";
import { IntegerVariable } from "./bounds.js";
import {
  Cell,
  ERROR,
  EXHAUSTED,
  FALSE,
  isNumeric,
  resolve,
  type State,
  type StateOf,
  TRUE,
  type Trail,
  truth,
} from "./graph.js";
import { Linear } from "./linear.js";
import type { Reducer } from "./reduce.js";

const LARGEST_PRODUCT = 2n ** 4096n;
const OPERATIONS = {
  "+": int.add,
  "-": int.subtract,
  "*": int.multiply,
  "/": int.divide,
  "%": int.remainder,
} as const;

const differ = ({ state }: Cell, other: Cell): boolean =>
  state.kind === "integer" && state.variable.differsFrom(other);

/** Each operation gives the next state, or nothing if it is stuck. */
export class Operators {
  constructor(
    private readonly reducer: Reducer,
    private readonly trail: Trail,
  ) {}

  /** An unknown that is used as an integer can be reasoned about as one. */
  private integer(start: Cell): Cell {
    const cell = resolve(start).state.kind === "unknown" ? resolve(start) : this.reducer.reduce(start);
    if (cell.state.kind !== "unknown") return cell;
    const fresh = new IntegerVariable().cell;
    this.trail.set(cell, { kind: "forward", to: fresh });
    return fresh;
  }

  calculate(operands: StateOf<"arithmetic">): State | undefined {
    const { operator } = operands;
    const left = this.integer(operands.left);
    const right = this.integer(operands.right);
    const a = left.state;
    const b = right.state;
    const divides = operator === "/" || operator === "%";
    if (a.kind === "error" || b.kind === "error" || (divides && b.kind === "atom" && b.value === 0))
      return ERROR;
    if (a.kind === "atom" && b.kind === "atom") {
      const value = OPERATIONS[operator](a.value as Int, b.value as Int);
      if (typeof value === "bigint" && (value > LARGEST_PRODUCT || value < -LARGEST_PRODUCT)) throw EXHAUSTED;
      return { kind: "atom", value };
    }
    if (divides || (operator === "*" && a.kind !== "atom" && b.kind !== "atom")) {
      // That is not linear until an operand is fixed.
      const summands = [right, left].flatMap((side) => new Linear(side, undefined).summands);
      const open = summands.find(({ cell }) => cell.state.kind === "integer");
      if (open) this.reducer.blockers.push(open.cell);
    }
    return undefined;
  }

  compare(state: StateOf<"below" | "equal">, cell: Cell): State | undefined {
    let left = this.reducer.reduce(state.left);
    let right = this.reducer.reduce(state.right);
    const a = left.state;
    const b = right.state;
    if (a.kind === "error" || b.kind === "error") return ERROR;
    if (state.kind === "equal") {
      if (a.kind === "atom" && b.kind === "atom") return truth(a.value === b.value);
      if (!isNumeric(left) && !isNumeric(right)) return this.equate(state, left, right, cell);
    }
    left = this.integer(left);
    right = this.integer(right);
    if (state.kind === "equal" && (differ(left, right) || differ(right, left))) return FALSE.state;
    const difference = new Linear(left, right, state.kind === "below" ? state.gap : 0);
    this.reducer.spend(1 + difference.parts);
    const { least, most } = difference.range();
    if (least > 0 || (state.kind === "equal" && most < 0)) return FALSE.state;
    if (state.kind === "below" ? most <= 0 : least === most) return TRUE.state;
    if (!difference.symbolic) return undefined;
    // Fixing a variable may decide the comparison without a guess.
    this.reducer.blockers.push(cell);
    for (const summand of difference.summands) this.reducer.blockers.push(summand.cell);
    return undefined;
  }

  private equate({ refuted }: StateOf<"equal">, left: Cell, right: Cell, cell: Cell): State | undefined {
    const a = left.state;
    const b = right.state;
    if (a.kind === "closure" || a.kind === "foreign" || b.kind === "closure" || b.kind === "foreign")
      return ERROR;
    if (left === right) return TRUE.state;
    if (a.kind === "atom" || b.kind === "atom") {
      const [known, other] = a.kind === "atom" ? [a, right] : [b as StateOf<"atom">, left];
      return known.value ? { kind: "forward", to: other } : { kind: "not", operand: other };
    }
    if (a.kind === "data" && b.kind === "data") {
      if (a.tag !== b.tag) return FALSE.state;
      return {
        kind: "all",
        operands: a.fields.map(
          (field, at) => new Cell({ kind: "equal", left: field, right: b.fields[at], refuted }),
        ),
      };
    }
    // Two random values are seldom equal, so the search decides whether these are, and then makes it so.
    const open = (side: State): boolean =>
      side.kind === "hole" || (side.kind === "data" && side.fields.length > 0);
    if (!refuted && open(a) && open(b)) this.reducer.blockers.push(cell);
    return undefined;
  }
}

export function comparison(operator: CoreOf<"compare">["operator"], left: Cell, right: Cell): State {
  switch (operator) {
    case "==":
      return { kind: "equal", left, right, refuted: false };
    case "!=":
      return { kind: "not", operand: new Cell(comparison("==", left, right)) };
    case "<=":
    case "<":
      return { kind: "below", left, right, gap: operator === "<" ? 1 : 0 };
    case ">=":
    case ">":
      return { kind: "below", left: right, right: left, gap: operator === ">" ? 1 : 0 };
  }
}
