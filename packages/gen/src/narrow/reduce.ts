// The reducer evaluates lazily over an input with holes. Where it is stuck, it says on what.
import type { Int } from "@pun-lang/interpreter";
import type { Core, CoreOf, CorePattern, Definition, Variable } from "@pun-lang/types";
import { PRECEDES, preludeDefinition } from "@pun-lang/types/internal";
import {
  atom,
  Cell,
  type Env,
  ERROR,
  EXHAUSTED,
  FALSE,
  isValue,
  lookUp,
  resolve,
  type State,
  type StateOf,
  TRUE,
  type Trail,
  truth,
} from "./graph.js";
import { literal } from "./literal.js";
import { comparison, Operators } from "./operators.js";
import { boxed, constantState, unboxed } from "./scalars.js";

/** This depth is within Node's usual stack, so that results there do not depend on the stack's size. */
const MAX_DEPTH = 1200;

export class Reducer {
  steps = 0;
  /** Evaluation got stuck on these in this round: holes, unknowns, undecided comparisons, and integers. */
  blockers: Cell[] = [];
  private readonly operators: Operators;
  private round = 0;
  private depth = 0;
  private readonly globals = new Map<Definition, Cell>();
  private readonly literalTests = new Map<Cell, Map<Int | boolean, Cell>>();

  private matched: Env;

  constructor(
    private readonly trail: Trail,
    private readonly maxSteps: number,
  ) {
    this.operators = new Operators(this, trail);
  }

  /** This must be called after anything is decided, so that stuck cells are looked at again. */
  newRound(): void {
    this.round++;
    this.blockers = [];
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > this.maxSteps) throw EXHAUSTED;
  }

  delay(core: Core, env: Env): Cell {
    if (core.kind === "local") return lookUp(env, core.variable) ?? new Cell(ERROR);
    if (core.kind === "literal")
      return typeof core.value === "bigint" ? atom(literal(core.value)) : core.value ? TRUE : FALSE;
    if (core.kind !== "global") return new Cell({ kind: "delayed", core, env });
    const { definition } = core;
    let cell = this.globals.get(definition);
    if (cell === undefined) {
      cell = new Cell({ kind: "delayed", core: definition.body, env: undefined });
      this.globals.set(definition, cell);
    }
    return cell;
  }

  /** Evaluates until the outermost constructor shows, or until stuck. Returns the cell that holds the result. */
  reduce(start: Cell): Cell {
    const cell = resolve(start);
    if (isValue(cell.state) || cell.round === this.round) return cell;
    cell.round = this.round;
    if (++this.depth > MAX_DEPTH) throw EXHAUSTED;
    let { state } = cell;
    for (let next = this.step(state, cell); next; next = this.step(state, cell)) {
      state = next;
      if (++this.steps > this.maxSteps) throw EXHAUSTED;
    }
    if (state.kind === "forward" && resolve(state.to) === cell) throw EXHAUSTED;
    if (state !== cell.state) this.trail.set(cell, state);
    const result = state.kind === "forward" ? this.reduce(state.to) : cell;
    this.depth--;
    return result;
  }

  /** Gives the next state, or nothing if this one is a value or stuck. */
  private step(state: State, cell: Cell): State | undefined {
    switch (state.kind) {
      case "delayed":
        return this.enter(state.core, state.env);
      case "apply":
        return this.apply(state.callee, state.args);
      case "if": {
        const condition = this.reduce(state.condition).state;
        if (condition.kind !== "atom") return condition.kind === "error" ? ERROR : undefined;
        return this.branch(state, condition.value === true);
      }
      case "case":
        return this.select(state);
      case "arithmetic":
        return this.operators.calculate(state);
      case "field":
        return this.field(state);
      case "below":
      case "equal":
        return this.operators.compare(state, cell);
      case "not": {
        const operand = this.reduce(state.operand).state;
        return operand.kind === "atom" ? truth(!operand.value) : operand.kind === "error" ? ERROR : undefined;
      }
      case "all": {
        // One false operand decides it, even if those before it are stuck.
        const open: Cell[] = [];
        for (const operand of state.operands) {
          const result = this.reduce(operand).state;
          if (result.kind === "error" || (result.kind === "atom" && !result.value)) return result;
          if (result.kind !== "atom") open.push(operand);
        }
        if (open.length < 2) return open.length === 0 ? TRUE.state : { kind: "forward", to: open[0] };
        return open.length < state.operands.length ? { kind: "all", operands: open } : undefined;
      }
      case "hole":
      case "unknown":
        this.blockers.push(cell);
        return undefined;
      default:
        return undefined;
    }
  }

  enter(core: Core, env: Env): State {
    switch (core.kind) {
      case "literal":
        return this.delay(core, env).state;
      // What JavaScript gives, and arithmetic on floats, is left for the test to show.
      case "foreign":
        return { kind: "unknown" };
      case "constant":
        return constantState(core);
      case "field":
        return { kind: "field", subject: this.delay(core.subject, env), tag: core.tag, index: core.index };
      case "primitive": {
        const operand = this.delay(core.args[0], env);
        if (core.operation === "chr") return boxed("character", operand);
        if (core.operation !== "negate") return { kind: "unknown" };
        // A float's ordinal changes its sign with it.
        const right = unboxed("float", operand);
        return boxed("float", new Cell({ kind: "arithmetic", operator: "-", left: atom(0), right }));
      }
      case "local":
      case "global":
        return { kind: "forward", to: this.delay(core, env) };
      case "construct":
        return { kind: "data", tag: core.tag, fields: core.fields.map((field) => this.delay(field, env)) };
      case "lambda":
        return { kind: "closure", core, given: 0, env };
      case "apply":
        return {
          kind: "apply",
          callee: this.delay(core.callee, env),
          args: core.args.map((arg) => this.delay(arg, env)),
        };
      case "let": {
        let inner = env;
        for (const { variable, value } of core.bindings)
          inner = { variable, cell: this.delay(value, inner), next: inner };
        return this.enter(core.body, inner);
      }
      case "rec": {
        const cell = new Cell(ERROR);
        cell.state = { kind: "delayed", core: core.body, env: { variable: core.variable, cell, next: env } };
        return { kind: "forward", to: cell };
      }
      case "if":
        return { kind: "if", core, at: 0, condition: this.delay(core.branches[0].condition, env), env };
      case "case":
        return { kind: "case", core, at: 0, subject: this.delay(core.subject, env), env };
      case "arithmetic":
        return {
          kind: "arithmetic",
          operator: core.operator,
          left: this.delay(core.left, env),
          right: this.delay(core.right, env),
        };
      case "compare":
        return this.compare(core, this.delay(core.left, env), this.delay(core.right, env));
    }
  }

  private compare({ operator, of, span }: CoreOf<"compare">, left: Cell, right: Cell): State {
    if (of === "characters" || of === "floats") {
      const kind = of === "floats" ? "float" : "character";
      return comparison(operator, unboxed(kind, left), unboxed(kind, right));
    }
    if (of !== "strings") return comparison(operator, left, right);
    const callee = this.delay({ kind: "global", definition: preludeDefinition(PRECEDES), span }, undefined);
    const precedes: State = {
      kind: "apply",
      callee,
      args: operator === "<" || operator === ">=" ? [left, right] : [right, left],
    };
    return operator === "<" || operator === ">" ? precedes : { kind: "not", operand: new Cell(precedes) };
  }

  private field({ subject, tag, index }: StateOf<"field">): State | undefined {
    const open = resolve(subject);
    // The type has one constructor, so that much is known of an unknown.
    if (open.state.kind === "unknown")
      this.trail.set(open, {
        kind: "data",
        tag,
        fields: tag.fields.map(() => new Cell({ kind: "unknown" })),
      });
    const { state } = this.reduce(open);
    return state.kind === "data"
      ? { kind: "forward", to: state.fields[index] }
      : state.kind === "error"
        ? ERROR
        : undefined;
  }

  private apply(callee: Cell, args: readonly Cell[]): State | undefined {
    const closure = this.reduce(callee).state;
    if (closure.kind !== "closure")
      return closure.kind === "foreign" ? { kind: "unknown" } : closure.kind === "error" ? ERROR : undefined;
    const { core } = closure;
    let { env, given } = closure;
    let used = 0;
    while (used < args.length && given < core.parameters.length)
      env = { variable: core.parameters[given++], cell: args[used++], next: env };
    if (given < core.parameters.length) return { kind: "closure", core, given, env };
    return used === args.length
      ? this.enter(core.body, env)
      : { kind: "apply", callee: this.delay(core.body, env), args: args.slice(used) };
  }

  /** Gives what an `if` becomes once its present condition is known. */
  branch({ core, at, env }: StateOf<"if">, taken: boolean): State {
    if (taken) return this.enter(core.branches[at].result, env);
    if (at + 1 === core.branches.length) return this.enter(core.otherwise, env);
    return { kind: "if", core, at: at + 1, condition: this.delay(core.branches[at + 1].condition, env), env };
  }

  private select(state: StateOf<"case">): State | undefined {
    const { arms } = state.core;
    for (let { at } = state; at < arms.length; at++) {
      this.matched = state.env;
      const outcome = this.match(arms[at].pattern, state.subject);
      if (outcome === "yes") {
        const { guard, body, span } = arms[at];
        if (guard === undefined) return this.enter(body, this.matched);
        const later: Variable = { kind: "variable", name: "_", span };
        const otherwise: Core = { kind: "local", variable: later, span };
        return this.enter(
          { kind: "if", branches: [{ condition: guard, result: body }], otherwise, span },
          { variable: later, cell: new Cell({ ...state, at: at + 1 }), next: this.matched },
        );
      }
      if (outcome === "error") break;
      if (outcome === "stuck") return at === state.at ? undefined : { ...state, at };
    }
    return ERROR;
  }

  /** A later field can rule a pattern out while an earlier one is stuck. */
  private match(pattern: CorePattern, subject: Cell): "yes" | "no" | "stuck" | "error" {
    if (pattern.kind === "any") {
      if (pattern.variable) this.matched = { variable: pattern.variable, cell: subject, next: this.matched };
      return "yes";
    }
    const { matched } = this;
    const { state } = this.reduce(
      pattern.kind === "literal" ? this.literalTest(subject, literal(pattern.value)) : subject,
    );
    this.matched = matched;
    if (state.kind === "atom") return state.value ? "yes" : "no";
    if (state.kind !== "data" || pattern.kind === "literal")
      return state.kind === "error" ? "error" : "stuck";
    if (state.tag !== pattern.tag) return "no";
    let outcome: "yes" | "stuck" = "yes";
    for (let at = 0; at < state.fields.length; at++) {
      const inner = this.match(pattern.fields[at], state.fields[at]);
      if (inner === "no" || inner === "error") return inner;
      if (inner === "stuck") outcome = inner;
    }
    return outcome;
  }

  /** Gives the same cell each time, so that a decision about it holds. */
  private literalTest(subject: Cell, value: Int | boolean): Cell {
    const tests = this.literalTests.get(subject) ?? new Map<Int | boolean, Cell>();
    const test = tests.get(value) ?? new Cell(comparison("==", subject, atom(value)));
    this.literalTests.set(subject, tests.set(value, test));
    return test;
  }
}
