// Arithmetic and comparison on cells that may be symbolic or stuck.
import { type Int, int } from "@pun-lang/interpreter";
import { applyPrimitive, takesInteger } from "@pun-lang/interpreter/internal";
import type { CoreOf } from "@pun-lang/types";
import { fromOrdinal } from "../input/doubles.js";
import { IntegerVariable } from "./bounds.js";
import {
  atom,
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
import type { Naturals } from "./natural.js";
import type { Reducer } from "./reduce.js";
import { boxed, integerOf } from "./scalars.js";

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
  /** Conditions that must hold for the integer variables that division brought in. */
  readonly obligations: Cell[] = [];
  private readonly divisions: { dividend: Cell; by: Int; "/": Cell; "%": Cell }[] = [];

  constructor(
    private readonly reducer: Reducer,
    private readonly trail: Trail,
    private readonly naturals: Naturals,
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
    if (divides && b.kind === "atom") return this.divide(operator, left, right, b.value as Int);
    if (divides || (operator === "*" && a.kind !== "atom" && b.kind !== "atom")) {
      // That is not linear until one operand is fixed.
      const open = new Linear(right, undefined).summands.find(({ cell }) => cell.state.kind === "integer");
      if (open) this.reducer.blockers.push(open.cell);
    }
    return undefined;
  }

  /** It waits until its arguments are fixed. */
  primitive({ operation, args }: StateOf<"primitive">): State | undefined {
    const operands = args.map((arg) => this.integer(arg));
    if (operands.some(({ state }) => state.kind === "error")) return ERROR;
    const known = operands.flatMap(({ state }) => (state.kind === "atom" ? [state.value as Int] : []));
    if (known.length < operands.length) {
      const summands = operands.flatMap((operand) => new Linear(operand, undefined).summands);
      for (const { cell } of summands) if (cell.state.kind === "integer") this.reducer.blockers.push(cell);
      return undefined;
    }
    const [first, second] = known;
    const result = applyPrimitive(
      operation,
      takesInteger(operation) ? first : fromOrdinal(first),
      fromOrdinal(second ?? 0),
    );
    if (typeof result === "string") return ERROR;
    return typeof result === "object"
      ? boxed("float", atom(integerOf("float", result)))
      : { kind: "atom", value: result as Int };
  }

  /** Division by a constant is linear: dividend = divisor * quotient + remainder. */
  private divide(operator: "/" | "%", dividend: Cell, divisor: Cell, by: Int): State {
    const earlier = this.divisions.find((division) => division.dividend === dividend && division.by === by);
    if (earlier) return { kind: "forward", to: earlier[operator] };
    const quotient = new IntegerVariable();
    const remainder = new IntegerVariable();
    this.divisions.push({ dividend, by, "/": quotient.cell, "%": remainder.cell });
    this.trail.onUndo(() => this.divisions.pop());
    [remainder.low, remainder.high] = by > 0 ? [0, int.subtract(by, 1)] : [int.add(by, 1), 0];
    if (remainder.low === remainder.high) remainder.cell.state = atom(0).state;
    const product = new Cell({ kind: "arithmetic", operator: "*", left: divisor, right: quotient.cell });
    const sum = new Cell({ kind: "arithmetic", operator: "+", left: product, right: remainder.cell });
    this.obligations.push(new Cell(comparison("==", dividend, sum)));
    return { kind: "forward", to: (operator === "/" ? quotient : remainder).cell };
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
    const { least, most } = difference.range(this.naturals);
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
