import { type Int, int } from "@pun-lang/interpreter";
import { isBounded, plus } from "./bounds.js";
import { type Cell, resolve } from "./graph.js";

export interface Summand {
  /** The cell is an integer variable, or a computation that is stuck. */
  readonly cell: Cell;
  factor: Int;
}

export interface Extent {
  readonly least: Int;
  readonly most: Int;
}

const times = (bound: Int, factor: Int): Int =>
  isBounded(bound) ? int.multiply(bound, factor) : factor > 0 ? bound : -bound;

/** Shared parts can make a sum exponentially long. Past this many additions, the rest counts as stuck. */
const MAX_PARTS = 2000;

/** A linear sum adds up multiples of cells, and a constant. */
export class Linear {
  summands: Summand[] = [];
  constant: Int;
  parts = 0;

  /** Makes the sum `left - right + constant`. Both cells must have been evaluated as far as they go. */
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
      const scalesRight = resolve(left).state.kind === "atom";
      const scale = resolve(scalesRight ? left : right);
      if (operator === "*" && scale.state.kind === "atom") {
        this.add(scalesRight ? right : left, int.multiply(factor, scale.state.value as Int));
        return;
      }
    }
    const same = this.summands.find((summand) => summand.cell === cell);
    if (same) same.factor = int.add(same.factor, factor);
    else this.summands.push({ cell, factor });
  }

  /** Tells whether the sum is made of integer variables alone. */
  get symbolic(): boolean {
    return this.summands.every(({ cell }) => cell.state.kind === "integer");
  }

  /** Gives the least and the greatest value that the sum can have, with one summand left out if given. */
  range(without?: Summand): Extent {
    let least = this.constant;
    let most = this.constant;
    for (const summand of this.summands) {
      if (summand === without) continue;
      const { cell, factor } = summand;
      const { state } = cell;
      let low: Int = Number.NEGATIVE_INFINITY;
      let high: Int = Number.POSITIVE_INFINITY;
      if (state.kind === "integer") ({ low, high } = state.variable);
      else if (state.kind === "atom") low = high = state.value as Int;
      least = plus(least, times(factor > 0 ? low : high, factor));
      most = plus(most, times(factor > 0 ? high : low, factor));
    }
    return { least, most };
  }
}
