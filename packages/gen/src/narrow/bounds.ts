// Integers stay symbolic under bounds and difference constraints, which can be decided exactly and cheaply, and
// under disequalities, which wait until one side is fixed.
import { type Int, int } from "@pun-lang/interpreter";
import { Cell, resolve, type Trail } from "./graph.js";

export const isBounded = (bound: Int): boolean => typeof bound === "bigint" || Number.isFinite(bound);

/** Adds two numbers of which either may be infinite, though not the two with opposite signs. */
export const plus = (a: Int, b: Int): Int => (!isBounded(a) ? a : !isBounded(b) ? b : int.add(a, b));

interface Edge {
  readonly other: IntegerVariable;
  readonly gap: Int;
}

export class IntegerVariable {
  readonly cell: Cell = new Cell({ kind: "integer", variable: this });
  low: Int = Number.NEGATIVE_INFINITY;
  high: Int = Number.POSITIVE_INFINITY;
  /** `other + gap <= this`. */
  readonly below: Edge[] = [];
  /** `this + gap <= other`. */
  readonly above: Edge[] = [];
  /** The variable differs from these values and variables. Neither bound is ever excluded. */
  readonly excluded: Int[] = [];
  readonly apart: IntegerVariable[] = [];
  /**
   * The witnesses are one solution of the edges. Taking an edge away leaves them a solution, so they need no undoing.
   */
  witness: Int = 0;
  /** It may stand for a character's code point or a float's ordinal, which have the order of integers. */
  domain: "integer" | "character" | "float" = "integer";

  /** `position` is where it stands in the input, from left to right. */
  constructor(readonly position = 0) {}

  /** Tells whether the variable is known to differ from what the cell holds. */
  differsFrom(cell: Cell): boolean {
    const { state } = cell;
    if (state.kind === "atom") return this.excluded.includes(state.value as Int);
    return this.apart.some((other) => resolve(other.cell) === cell);
  }
}

/** Each method returns false if the constraints can no longer be met. */
export class Bounds {
  steps = 0;
  /** These variables differ from others. Fixing them one by one can lead to a dead end. */
  readonly entangled: IntegerVariable[] = [];

  constructor(private readonly trail: Trail) {}

  restrict(first: IntegerVariable, least: Int, most: Int): boolean {
    const pending = [{ variable: first, newLow: least, newHigh: most }];
    for (let at = 0; at < pending.length; at++) {
      let { variable, newLow, newHigh } = pending[at];
      const { low, high, excluded } = variable;
      this.steps++;
      if (newLow < low) newLow = low;
      if (newHigh > high) newHigh = high;
      while (excluded.includes(newLow)) newLow = int.add(newLow, 1);
      while (excluded.includes(newHigh)) newHigh = int.subtract(newHigh, 1);
      if (newLow <= low && newHigh >= high) continue;
      if (newLow > high || newHigh < low || newLow > newHigh) return false;
      this.trail.onUndo(() => {
        variable.low = low;
        variable.high = high;
      });
      if (newLow > low) {
        variable.low = newLow;
        for (const { other, gap } of variable.above)
          pending.push({ variable: other, newLow: int.add(newLow, gap), newHigh: Number.POSITIVE_INFINITY });
      }
      if (newHigh < high) {
        variable.high = newHigh;
        for (const { other, gap } of variable.below)
          pending.push({
            variable: other,
            newLow: Number.NEGATIVE_INFINITY,
            newHigh: int.subtract(newHigh, gap),
          });
      }
      if (variable.low !== variable.high) continue;
      this.trail.set(variable.cell, { kind: "atom", value: variable.low });
      for (const other of variable.apart) {
        this.note(other.excluded, variable.low);
        pending.push({ variable: other, newLow: other.low, newHigh: other.high });
      }
    }
    return true;
  }

  exclude(variable: IntegerVariable, value: Int): boolean {
    this.note(variable.excluded, value);
    return this.restrict(variable, variable.low, variable.high);
  }

  separate(a: IntegerVariable, b: IntegerVariable): boolean {
    if (a.apart.length === 0) this.note(this.entangled, a);
    this.note(a.apart, b);
    this.note(b.apart, a);
    return true;
  }

  /** Makes two variables one, so that what is known of either shows in later comparisons. */
  unify(kept: IntegerVariable, gone: IntegerVariable): boolean {
    if (kept.differsFrom(gone.cell)) return false;
    this.trail.set(gone.cell, { kind: "forward", to: kept.cell });
    for (const other of gone.apart.slice()) this.separate(kept, other);
    return (
      this.order(kept, 0, gone) &&
      this.order(gone, 0, kept) &&
      gone.excluded.every((value) => this.exclude(kept, value))
    );
  }

  private note<T>(list: T[], item: T): void {
    list.push(item);
    this.trail.onUndo(() => list.pop());
  }

  /** Requires `lower + gap <= upper`. */
  order(lower: IntegerVariable, gap: Int, upper: IntegerVariable): boolean {
    if (lower.above.some((edge) => edge.other === upper && edge.gap >= gap)) return true;
    if (!this.makeRoom(lower, gap, upper)) return false;
    lower.above.push({ other: upper, gap });
    upper.below.push({ other: lower, gap });
    this.trail.onUndo(() => {
      lower.above.pop();
      upper.below.pop();
    });
    return (
      this.restrict(upper, plus(lower.low, gap), Number.POSITIVE_INFINITY) &&
      this.restrict(lower, Number.NEGATIVE_INFINITY, plus(upper.high, int.subtract(0, gap)))
    );
  }

  /** Raises witnesses to fit a new edge. If that comes round to the edge's start, there is a cycle. */
  private makeRoom(lower: IntegerVariable, gap: Int, upper: IntegerVariable): boolean {
    const raised: { readonly variable: IntegerVariable; readonly before: Int }[] = [];
    const pending = [{ variable: upper, least: int.add(lower.witness, gap) }];
    for (let at = 0; at < pending.length; at++) {
      const { variable, least } = pending[at];
      this.steps++;
      if (variable.witness >= least) continue;
      if (variable === lower) {
        for (const change of raised.reverse()) change.variable.witness = change.before;
        return false;
      }
      raised.push({ variable, before: variable.witness });
      variable.witness = least;
      for (const edge of variable.above)
        pending.push({ variable: edge.other, least: int.add(least, edge.gap) });
    }
    return true;
  }
}
