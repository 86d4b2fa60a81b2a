import { type Int, int } from "@pun-lang/interpreter";
import { isBounded, plus } from "./bounds.js";
import { type Cell, resolve } from "./graph.js";
import type { Naturals } from "./natural.js";

export interface Summand {
  /** An integer variable, or a computation that is stuck. */
  readonly cell: Cell;
  factor: Int;
}

const times = (bound: Int, factor: Int): Int =>
  isBounded(bound) ? int.multiply(bound, factor) : factor > 0 ? bound : -bound;

/** Shared parts can make a sum exponentially long. Past this many additions, the rest counts as stuck. */
const MAX_PARTS = 2000;

/** A sum of multiples of cells, and a constant. */
export class Linear {
  summands: Summand[] = [];
  constant: Int;
  parts = 0;

  /** `left - right + constant`. Both cells must have been evaluated as far as they go. */
  constructor(left: Cell, right: Cell | undefined, constant: Int = 0) {
    this.constant = constant;
    this.add(left, 1);
    if (right) this.add(right, -1);
    if (this.summands.length > 1 || this.summands[0]?.factor === 0)
      this.summands = this.summands.filter(({ factor }) => factor !== 0);
  }

  private add(start: Cell, factor: Int): void {
    const cell = resolve(start);
    const { state } = cell;
    if (state.kind === "atom") {
      this.constant = int.add(this.constant, int.multiply(state.value as Int, factor));
      return;
    }
    if (state.kind === "arithmetic" && this.parts++ < MAX_PARTS) {
      const { operator, left, right } = state;
      if (operator === "+" || operator === "-") {
        this.add(left, factor);
        this.add(right, operator === "+" ? factor : int.subtract(0, factor));
        return;
      }
      const [scale, scaled] =
        resolve(left).state.kind === "atom" ? [resolve(left), right] : [resolve(right), left];
      if (operator === "*" && scale.state.kind === "atom") {
        this.add(scaled, int.multiply(factor, scale.state.value as Int));
        return;
      }
    }
    const same = this.summands.find((summand) => summand.cell === cell);
    if (same) same.factor = int.add(same.factor, factor);
    else this.summands.push({ cell, factor });
  }

  /** Whether it is made of integer variables alone. */
  get symbolic(): boolean {
    return this.summands.every(({ cell }) => cell.state.kind === "integer");
  }

  /** Its value if each variable takes the one that it prefers. Nothing unless all have one. */
  get hinted(): Int | undefined {
    let sum = this.constant;
    for (const { cell, factor } of this.summands) {
      const hint = cell.state.kind === "integer" ? cell.state.variable.hint : undefined;
      if (hint === undefined) return undefined;
      sum = int.add(sum, int.multiply(hint, factor));
    }
    return sum;
  }

  /** The least and the greatest value that it can have, with one summand left out if given. */
  range(naturals: Naturals, without?: Summand): [Int, Int] {
    let [least, most] = [this.constant, this.constant];
    for (const summand of this.summands) {
      if (summand === without) continue;
      const { cell, factor } = summand;
      const { state } = cell;
      const [low, high] =
        state.kind === "integer"
          ? [state.variable.low, state.variable.high]
          : state.kind === "atom"
            ? [state.value as Int, state.value as Int]
            : [naturals.cell(cell) ? 0 : Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
      least = plus(least, times(factor > 0 ? low : high, factor));
      most = plus(most, times(factor > 0 ? high : low, factor));
    }
    return [least, most];
  }
}
