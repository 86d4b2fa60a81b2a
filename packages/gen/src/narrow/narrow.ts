// Narrowing runs a condition on an input with holes, and fills a hole only when evaluation needs it.
// It only proposes inputs. Compiled code has the last word, so laziness cannot change a result.

import { construct, type Int, int, type Value } from "@pun-lang/interpreter";
import { isOverflow } from "@pun-lang/interpreter/internal";
import type { Property } from "@pun-lang/types";
import type { Drawer } from "../draw/drawer.js";
import type { Anatomy, Part } from "../input/anatomy.js";
import type { Input } from "../input/measure.js";
import type { Problem } from "../problem.js";
import { Bounds, type IntegerVariable, isBounded } from "./bounds.js";
import type { Policy } from "./choose.js";
import { Goals, type Waiting } from "./goals.js";
import { atom, Cell, type Env, EXHAUSTED, FALSE, resolve, type StateOf, TRUE, Trail } from "./graph.js";
import { Holes } from "./holes.js";
import { Reducer } from "./reduce.js";
import { boxed, integerOf, scalarOf } from "./scalars.js";

const INTEGER_TRIES = 8;
const FEW_VALUES = 16;

/** A sketch is a whole input, some parts of which are left open. */
export interface Sketch {
  readonly from: Anatomy;
  /** Gives a budget for a part that is to be a hole. */
  open(part: Part): number | undefined;
}

export interface Task {
  /** Narrowing looks for an input that meets the precondition, and may also want it to fail or to pass. */
  readonly aim: "precondition" | "counterexample" | "pass";
  /** Each parameter has a budget, or else there is an input to complete. */
  readonly start: readonly number[] | Sketch;
  /** Filling holes may add at most this many constructors, beyond the fewest. */
  readonly room: number;
  readonly maxSteps: number;
  readonly policy: Policy;
  /**
   * If this is set, a list gets its length before its elements. A rule about its length or its last element then prunes
   * from the start, and not only once all the other elements are chosen.
   */
  readonly spineFirst?: boolean;
}

interface Choice {
  readonly mark: number;
  readonly waiting: readonly Waiting[];
  readonly options: readonly (() => boolean)[];
  next: number;
}

/**
 * Comparisons go first, as they hide further goals, unless the holes must. Integers go last, when the most is known about
 * them.
 */
function urgency({ state }: Cell, { spineFirst }: Task): number {
  if (state.kind === "below" || state.kind === "equal") return spineFirst ? -0.5 : Number.POSITIVE_INFINITY;
  return state.kind === "hole" ? state.rank : state.kind === "integer" ? -1 : -2;
}

export class Narrowing {
  private readonly trail = new Trail();
  private readonly bounds = new Bounds(this.trail);
  private readonly reducer: Reducer;
  private readonly holes: Holes;
  private readonly goals: Goals;
  private readonly roots: readonly Cell[];
  private readonly choices: Choice[] = [];
  private readonly functions = new Map<Cell, Value>();
  private failures = 0;
  private deepest = 0;
  private charged = 0;
  private started = false;
  /** Narrowing is paused if it stopped only for now, and the next call goes on from there. */
  paused = false;
  /** At most this many goals have waited at once. */
  breadth = 0;
  /** Narrowing is exhausted if it stopped for lack of steps, and not because it had tried everything. */
  exhausted = false;

  constructor(
    private readonly subject: Problem & {
      readonly goal: Pick<Property, "parameters" | "precondition" | "test">;
    },
    drawer: Drawer,
    private readonly task: Task,
  ) {
    const { trail, bounds } = this;
    const { start } = task;
    this.reducer = new Reducer(trail, task.maxSteps);
    this.holes = new Holes(trail, drawer, task.room, task.spineFirst ?? false);
    this.goals = new Goals(trail, this.reducer, bounds, this.holes);
    this.roots =
      "from" in start
        ? start.from.parts.filter(({ parent }) => !parent).map((part) => this.cellOf(start, part))
        : start.map((budget, at) => this.holes.make(subject.shapes[at], budget, at, at + 1));
    const { parameters, precondition, test } = subject.goal;
    const env = parameters.reduce<Env>(
      (next, { variable }, at) => ({ variable, cell: this.roots[at], next }),
      undefined,
    );
    const core = task.aim === "precondition" ? precondition : test;
    this.goals.add(this.reducer.delay(core, env), task.aim === "counterexample" ? FALSE : TRUE);
  }

  private cellOf(sketch: Sketch, part: Part): Cell {
    const { value, shape, index, end } = part;
    const budget = sketch.open(part);
    if (budget !== undefined) return this.holes.make(shape, budget, index, end);
    if (typeof value === "function") {
      const cell = new Cell({ kind: "foreign", shape });
      this.functions.set(cell, value);
      return cell;
    }
    if (typeof value !== "object") return atom(value);
    if (shape.kind === "character" || shape.kind === "float")
      return new Cell(boxed(shape.kind, atom(integerOf(shape.kind, value))));
    const { parts } = sketch.from;
    const fields: Cell[] = [];
    for (let at = index + 1; at < end; at = parts[at].end) fields.push(this.cellOf(sketch, parts[at]));
    return new Cell({ kind: "data", tag: value.tag, fields });
  }

  /**
   * Finds another input that seems to meet the aim, if there is one within the steps. It pauses after about `slice` of
   * them.
   */
  next(slice = Number.POSITIVE_INFINITY): Input | undefined {
    const end = this.reducer.steps + slice;
    try {
      let possible = this.paused || (this.started ? this.retreat() : this.goals.propagate());
      this.started = true;
      this.paused = false;
      while (possible) {
        this.breadth = Math.max(this.breadth, this.goals.waiting.length);
        this.paused = this.reducer.steps > end;
        if (this.paused) break;
        const options = this.options();
        if (options === undefined) {
          const input = this.complete();
          if (input) return input;
          this.reducer.spend(INTEGER_TRIES);
          possible = this.retreat();
          continue;
        }
        this.choices.push({ mark: this.trail.mark, waiting: this.goals.waiting, options, next: 0 });
        if (this.choices.length > this.deepest) {
          this.deepest = this.choices.length;
          this.failures = 0;
        }
        possible = this.retreat();
      }
    } catch (thrown) {
      // The stack of a browser's worker can give out before the reducer's own limit on depth.
      if (thrown !== EXHAUSTED && !isOverflow(thrown)) throw thrown;
      this.exhausted = true;
      this.choices.length = 0;
    } finally {
      const steps = Math.ceil(this.reducer.steps + this.bounds.steps) + 20;
      this.subject.charge("narrowing step", steps - this.charged);
      this.charged = steps;
    }
    return undefined;
  }

  /** Takes the next option that works, of the latest choice that has one. */
  private retreat(): boolean {
    const { choices, goals } = this;
    for (let choice = choices.at(-1); choice; choice = choices.at(-1)) {
      if (choice.next === choice.options.length) {
        choices.pop();
        continue;
      }
      this.trail.undoTo(choice.mark);
      goals.waiting = choice.waiting;
      if (choice.options[choice.next++]() && goals.propagate()) return true;
      const leap = this.task.policy.leap(++this.failures, choices.length - 1);
      if (leap === 0) continue;
      // What follows the choice that is leapt to is drawn afresh, so its present option gets another try.
      choices.length -= leap;
      choices[choices.length - 1].next--;
    }
    return false;
  }

  /** Lists the ways to settle the most urgent blocker. It gives nothing if no goal waits for a choice. */
  private options(): readonly (() => boolean)[] | undefined {
    let cell: Cell | undefined;
    let most = -2;
    // The goals that the last choice touched come last, and going on with those shows a conflict soonest.
    const { waiting } = this.goals;
    for (let at = waiting.length - 1; at >= 0 && most < Number.POSITIVE_INFINITY; at--) {
      for (const blocker of waiting[at].blockers) {
        if (urgency(blocker, this.task) <= most) continue;
        cell = blocker;
        most = urgency(blocker, this.task);
      }
    }
    // Of the variables that must differ from others, the one with the fewest values left is the likeliest to run out.
    let fewest = cell ? 0 : FEW_VALUES;
    for (const { cell: own, low, high, excluded } of cell ? [] : this.bounds.entangled) {
      const values = Number(high) - Number(low) - excluded.filter((one) => low < one && one < high).length;
      if (own.state.kind === "integer" && values < fewest) {
        cell = own;
        fewest = values;
      }
    }
    return cell && this.settle(cell);
  }

  /** Gives at least one value that the variable may take, and all of them if they are few. */
  private candidates(variable: IntegerVariable, count: number): Int[] {
    const { low, high, excluded } = variable;
    const values = new Set(this.task.policy.integers(variable, count + excluded.length));
    const width = Number(high) - Number(low);
    for (let at = 0; count > 1 && width < count && at <= width; at++) values.add(int.add(low, at));
    const allowed = [...values].filter((value) => !excluded.includes(value));
    if (allowed.length > 0) return allowed.slice(0, count);
    let spare = isBounded(low) ? low : isBounded(high) ? high : 0;
    while (excluded.includes(spare)) spare = int.add(spare, 1);
    return [spare];
  }

  private settle(cell: Cell): readonly (() => boolean)[] {
    const { state } = cell;
    const { policy } = this.task;
    if (state.kind === "integer") {
      return this.candidates(state.variable, INTEGER_TRIES).map(
        (value) => () => this.bounds.restrict(state.variable, value, value),
      );
    }
    if (state.kind === "hole" && state.shape.kind === "data") {
      return policy.variants(state).map((variant) => () => this.holes.fill(cell, state, variant));
    }
    return policy.booleans(state).map((value) => () => {
      const want = value ? TRUE : FALSE;
      if (state.kind !== "hole") this.goals.add(new Cell(state), want);
      this.trail.set(cell, want.state);
      return true;
    });
  }

  /** Fixes the integers, and fills the holes that evaluation never needed. It gives nothing if that cannot be done. */
  private complete(): Input | undefined {
    const { policy } = this.task;
    const variables: IntegerVariable[] = [];
    const collect = (start: Cell): void => {
      const { state } = resolve(start);
      if (state.kind === "integer") variables.push(state.variable);
      if (state.kind === "data") state.fields.forEach(collect);
    };
    this.roots.forEach(collect);
    for (const variable of policy.order(variables)) {
      const [value] = this.candidates(variable, 1);
      if (!this.bounds.restrict(variable, value, value)) return undefined;
    }
    const filled = new Map(this.functions);
    const read = (start: Cell): Value => {
      const cell = resolve(start);
      const { state } = cell;
      if (state.kind === "data") {
        const { notation } = state.tag.data;
        const fields = state.fields.map(read);
        return notation === "character" || notation === "float"
          ? scalarOf(notation, fields[0] as Int)
          : construct(state.tag, fields);
      }
      if (state.kind === "atom") return state.value;
      const { shape, budget = 0 } = state as StateOf<"hole">;
      const value = filled.get(cell) ?? policy.filler(shape, budget);
      filled.set(cell, value);
      return value;
    };
    return this.roots.map(read);
  }
}
