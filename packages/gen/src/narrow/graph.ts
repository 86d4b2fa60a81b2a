// Narrowing evaluates lazily, by rewriting a graph in place. Every rewrite can be undone.
import type { Int } from "@pun-lang/interpreter";
import type { Constructor, Core, CoreOf, Variable } from "@pun-lang/types";
import type { Shape } from "../input/shape.js";
import type { IntegerVariable } from "./bounds.js";

export type Env = { readonly variable: Variable; readonly cell: Cell; readonly next: Env } | undefined;

export type State =
  // These states are values.
  | { readonly kind: "atom"; readonly value: Int | boolean }
  | { readonly kind: "data"; readonly tag: Constructor; readonly fields: readonly Cell[] }
  | { readonly kind: "closure"; readonly core: CoreOf<"lambda">; readonly given: number; readonly env: Env }
  // These states are not decided yet. A hole and an integer are parts of the input, which the search chooses.
  | {
      readonly kind: "hole";
      readonly shape: Shape;
      readonly budget: number;
      readonly rank: number;
      /** The input reads from left to right along a line from 0 to 1, and the hole has this stretch of it. */
      readonly from: number;
      readonly to: number;
    }
  | { readonly kind: "integer"; readonly variable: IntegerVariable }
  /** An unknown is an intermediate result that some goal will determine. It is never guessed. */
  | { readonly kind: "unknown" }
  /** This is a function of the input, whose results narrowing does not look into. */
  | { readonly kind: "foreign"; readonly shape: Shape }
  // These states are work to do, which may be stuck on an undecided one. `at` is the first branch or arm not yet ruled
  // out.
  | { readonly kind: "delayed"; readonly core: Core; readonly env: Env }
  | { readonly kind: "forward"; readonly to: Cell }
  | { readonly kind: "apply"; readonly callee: Cell; readonly args: readonly Cell[] }
  | {
      readonly kind: "if";
      readonly core: CoreOf<"if">;
      readonly at: number;
      readonly condition: Cell;
      readonly env: Env;
    }
  | {
      readonly kind: "case";
      readonly core: CoreOf<"case">;
      readonly at: number;
      readonly subject: Cell;
      readonly env: Env;
    }
  | {
      readonly kind: "arithmetic";
      readonly operator: CoreOf<"arithmetic">["operator"];
      readonly left: Cell;
      readonly right: Cell;
    }
  | { readonly kind: "field"; readonly subject: Cell; readonly tag: Constructor; readonly index: number }
  /** `left + gap <= right`. */
  | { readonly kind: "below"; readonly left: Cell; readonly right: Cell; readonly gap: 0 | 1 }
  /** Where `refuted`, a goal already wants it false, so guessing its outcome would get nowhere. */
  | { readonly kind: "equal"; readonly left: Cell; readonly right: Cell; readonly refuted: boolean }
  | { readonly kind: "not"; readonly operand: Cell }
  | { readonly kind: "all"; readonly operands: readonly Cell[] }
  /** Evaluation met a run-time error. */
  | { readonly kind: "error" };

export type StateOf<Kind extends State["kind"]> = Extract<State, { kind: Kind }>;

export class Cell {
  /** This round of evaluation last looked at the cell. A stuck cell is looked at once a round. */
  round = -1;
  constructor(public state: State) {}
}

export const atom = (value: Int | boolean): Cell => new Cell({ kind: "atom", value });

export const TRUE = atom(true);
export const FALSE = atom(false);

export const ERROR: State = { kind: "error" };
export const truth = (value: boolean): State => (value ? TRUE : FALSE).state;

/** This is thrown when an attempt has used up its steps, or recurses too deeply. */
export const EXHAUSTED = Symbol("exhausted");

export function resolve(start: Cell): Cell {
  let cell = start;
  while (cell.state.kind === "forward") cell = cell.state.to;
  return cell;
}

export function lookUp(env: Env, variable: Variable): Cell | undefined {
  for (let link = env; link; link = link.next) if (link.variable === variable) return link.cell;
  return undefined;
}

export const isValue = ({ kind }: State): boolean => kind === "atom" || kind === "data";

/** Tells whether the cell can only be an integer. */
export function isNumeric({ state }: Cell): boolean {
  return (
    state.kind === "integer" ||
    state.kind === "arithmetic" ||
    (state.kind === "atom" && typeof state.value !== "boolean")
  );
}

/** The trail logs changes, so that narrowing can go back to an earlier choice. */
export class Trail {
  private readonly cells: (Cell | (() => void))[] = [];
  private readonly states: (State | undefined)[] = [];

  get mark(): number {
    return this.cells.length;
  }

  set(cell: Cell, state: State): void {
    this.cells.push(cell);
    this.states.push(cell.state);
    cell.state = state;
  }

  onUndo(undo: () => void): void {
    this.cells.push(undo);
    this.states.push(undefined);
  }

  undoTo(mark: number): void {
    while (this.cells.length > mark) {
      const changed = this.cells.pop();
      const state = this.states.pop();
      if (typeof changed === "function") changed();
      else if (changed && state) changed.state = state;
    }
  }
}
