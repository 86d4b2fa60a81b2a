import { type Code, Halt, type Machine, type Value } from "@pun-lang/interpreter";
import { Trace, type Words } from "@pun-lang/interpreter/internal";
import type { Term } from "@pun-lang/syntax";
import { type Core, lowerTerm, type Program, type Property, reachableFrom, type Type } from "@pun-lang/types";
import { CHAR, dataTypesIn, FLOAT } from "@pun-lang/types/internal";
import type { Input } from "../input/measure.js";
import { INT32, isWithin } from "../input/shape.js";
import { type Extras, Problem } from "../problem.js";
import { Shapes, type TypedShape, typed } from "../terms/shapes.js";
import { Vocabulary } from "../terms/vocabulary.js";
import { armsOf, needsMoreThanOrdinary } from "./arms.js";
import { callEdits } from "./calls.js";
import { Functions, simplestFunction } from "./functions.js";
import { wordsIn } from "./literals.js";
import { needsNonFinite } from "./non-finite.js";
import { patternEdits } from "./patterns.js";
import { rebuild } from "./rebuild.js";
import { shrinkFunctions } from "./shrink-functions.js";

/** A goal is what inputs are wanted for: a property, or just parameters and a precondition. */
export type Goal = Pick<Property, "parameters" | "precondition" | "test">;

/** A generated term, or the precondition alone, may take this many steps. */
const HELPER_STEPS = 50_000;

/** A subject is a problem that a pun program sets. Its extras come from the program's code. */
export class Subject extends Problem {
  declare readonly shapes: readonly TypedShape[];
  readonly universe: Shapes;
  readonly vocabulary: Vocabulary;
  /** This holds every part of the goal's test, and of the definitions that it uses. */
  readonly code: readonly Core[];
  readonly callsJavaScript: boolean;
  /** A goal is guarded if its precondition mentions a parameter. */
  readonly guarded: boolean;
  override readonly extras: Extras;
  private precondition: Code | undefined;

  constructor(
    readonly program: Program,
    readonly goal: Goal,
    readonly machine: Machine,
    /** These are the literals of the JavaScript that the goal calls. */
    foreign?: Words,
  ) {
    const { parameters, precondition, test } = goal;
    const universe = new Shapes();
    const code = reachableFrom([test]);
    const shapes = parameters.map(({ type }) => universe.of(type));
    super(shapes, wordsIn(code, foreign), machine.coverage?.trace ?? new Trace(0, 0));
    this.universe = universe;
    this.code = code;
    this.callsJavaScript = code.some(({ kind }) => kind === "foreign");
    this.vocabulary = new Vocabulary(
      program,
      parameters.map(({ variable }) => variable.name),
    );
    const mentioned = new Set(
      reachableFrom([precondition]).map((core) => "variable" in core && core.variable),
    );
    const free = parameters.map(({ variable }) => !mentioned.has(variable));
    this.guarded = free.includes(false);
    this.extras = {
      accepts: (input) => this.accepts(input),
      needsNonFinite: (input) => needsNonFinite(this, input),
      free: this.guarded ? free : undefined,
      functionDrawer: (drawer) => {
        const functions = new Functions(this, drawer);
        return (shape) => functions.draw(typed(shape));
      },
      simplestFunction: (shape, rank) => simplestFunction(this, typed(shape), rank),
      edits: (shape) => [...callEdits(typed(shape), this), ...patternEdits(shape, this)],
      arms: (mutator, sizes) => armsOf(this, mutator, sizes),
      pass: (state) => shrinkFunctions(this, state),
      rebuild: (state) => rebuild(this, state),
    };
    // JavaScript's arithmetic is exact only so far.
    if (foreign && wordsIn(code).numbers.every((one) => typeof one === "number" || isWithin(INT32, one))) {
      universe.integer.range = INT32;
      if (needsMoreThanOrdinary(this)) universe.integer.range = undefined;
    }
  }

  /** Gives what a run on the machine gives, and charges for it. */
  charged<T>(result: T): T {
    this.charge("step", this.machine.effort);
    return result;
  }

  /** Tells whether the input meets the precondition, within a modest number of steps. */
  accepts(input: Input): boolean {
    const { machine, goal } = this;
    if (goal.precondition.kind === "literal") return goal.precondition.value === true;
    this.precondition ??= machine.compile(
      goal.precondition,
      goal.parameters.map(({ variable }) => variable),
    );
    return this.charged(machine.run(this.precondition, input, HELPER_STEPS)) === true;
  }

  /** Gives the value of a well-typed term, unless it halts. */
  evaluate(term: Term, type?: Type, steps = HELPER_STEPS): Value | undefined {
    // Only the type may tell that `\x -> x + x` works on floats, or which record `{ id: 0 }` is.
    const used = type ? [...dataTypesIn(type)] : [];
    const decides = used.some((data) => data === FLOAT || data === CHAR || data.constructors[0].labels);
    const code = this.machine.compile(lowerTerm(this.program, term, decides ? type : undefined));
    this.charge("compilation");
    const value = this.charged(this.machine.run(code, [], steps));
    return value instanceof Halt ? undefined : value;
  }
}
