import { type Code, Halt, type Int, type Machine, type Value } from "@pun-lang/interpreter";
import { stackHolds, Trace, type Words } from "@pun-lang/interpreter/internal";
import type { Term } from "@pun-lang/syntax";
import {
  type Core,
  lowerTerm,
  type Program,
  type Property,
  reachableFrom,
  type Type,
  type Variable,
} from "@pun-lang/types";
import { CHAR, dataTypesIn, FLOAT } from "@pun-lang/types/internal";
import { Anatomy } from "../input/anatomy.js";
import { type Input, Measure } from "../input/measure.js";
import { compareInputs } from "../input/order.js";
import { type Shape, Shapes } from "../input/shape.js";
import { Vocabulary } from "../terms/vocabulary.js";
import { SIZES } from "../tuning.js";
import { type Literals, literalsIn } from "./literals.js";
import { Premise } from "./premise.js";
import { Templates } from "./templates.js";

/** What inputs are wanted for: a property, or just parameters and a precondition. */
export type Goal = Pick<Property, "parameters" | "precondition" | "test">;

/** The steps that a generated term, or a function that is borrowed from the program, may take. */
const HELPER_STEPS = 50_000;

/** Too few to overflow even a small stack. */
const SHALLOW_STEPS = 3000;

/** What compiling a small term costs, in steps that take as long. */
const COMPILE_WORK = 15_000;

export const fits32Bits = (value: Int): boolean => value >= -(2 ** 31) && value < 2 ** 31;

/** All that the ways of finding and shrinking inputs know about a goal, and the work that they have done. */
export class Subject {
  readonly universe = new Shapes();
  readonly shapes: readonly Shape[];
  /** The fewest constructors in an input. */
  readonly leastSize: number;
  readonly vocabulary: Vocabulary;
  /** Every part of the goal's test, and of the definitions that it uses. */
  readonly code: readonly Core[];
  readonly written: Literals;
  /** The integers in that code. */
  readonly literals: readonly Int[];
  /** Those that may be a length or a count which the program waits for. */
  readonly counts: readonly number[];
  readonly templates: Templates;
  /** For each parameter, whether the precondition mentions it, and the other parameters of its type. */
  readonly constrained: readonly boolean[];
  readonly twins: readonly (readonly number[])[];
  /** Whether there is a precondition. */
  readonly guarded: boolean;
  readonly premise: Premise;
  /** What the machine has done since the trace was last cleared. It stays empty on a machine without coverage. */
  readonly trace: Trace;
  /** Effort is counted, never timed, so that a seed repeats. The unit is about one step of compiled code. */
  work = 0;
  /** JavaScript's arithmetic is exact only so far. It is lifted once narrowing shows that the precondition asks for more. */
  within32Bits: boolean;
  private readonly variables: readonly Variable[];
  private readonly compiled = new Map<Core, Code>();

  constructor(
    readonly program: Program,
    readonly goal: Goal,
    readonly machine: Machine,
    /** The literals of the JavaScript that the goal calls. */
    foreign?: Words,
  ) {
    const { parameters, precondition, test } = goal;
    this.shapes = parameters.map(({ type }) => this.universe.of(type));
    this.leastSize = this.shapes.reduce((sum, { minSize }) => sum + minSize, 0);
    this.variables = parameters.map(({ variable }) => variable);
    this.vocabulary = new Vocabulary(
      program,
      parameters.map(({ variable }) => variable.name),
    );
    this.code = reachableFrom([test]);
    this.trace = machine.coverage?.trace ?? new Trace(0, 0);
    this.templates = new Templates(this.code);
    this.written = literalsIn(this.code, foreign);
    this.literals = this.written.integers;
    this.counts = this.literals.filter((value) => value > 8 && value <= SIZES.most).map(Number);
    this.within32Bits = foreign !== undefined && literalsIn(this.code).integers.every(fits32Bits);
    const mentioned = new Set(
      reachableFrom([precondition]).map((core) => core.kind === "local" && core.variable),
    );
    this.constrained = parameters.map(({ variable }) => mentioned.has(variable));
    this.guarded = this.constrained.includes(true);
    this.premise = new Premise(goal, machine.coverage);
    this.twins = this.shapes.map((shape, own, all) =>
      [...all.keys()].filter((at) => at !== own && all[at] === shape && shape.kind === "data"),
    );
  }

  measure(input: Input): Measure {
    const measure = new Measure(input, this.shapes);
    this.work += 2 * measure.size;
    return measure;
  }

  anatomy(input: Input): Anatomy {
    const anatomy = new Anatomy(input, this.shapes);
    this.work += 3 * anatomy.parts.length;
    return anatomy;
  }

  /** Whether the input holds only what is generated. */
  admits({ ordinary, magnitude }: Measure): boolean {
    return ordinary && (!this.within32Bits || fits32Bits(magnitude));
  }

  /** Runs a term within a modest number of steps. It is compiled on first use. */
  run(core: Core, variables: readonly Variable[], values: Input, steps = HELPER_STEPS): Value | Halt {
    const { machine, compiled } = this;
    let code = compiled.get(core);
    if (code === undefined) {
      code = machine.compile(core, variables);
      compiled.set(core, code);
    }
    this.work += 20;
    return this.charged(code, values, steps);
  }

  /** As `run`, for drawn arguments, which may ask for any depth. A seed must repeat on a small stack too. */
  call(core: Core, variables: readonly Variable[], values: Input): Value | Halt {
    const { work } = this;
    const value = this.run(core, variables, values, SHALLOW_STEPS);
    if (!(value instanceof Halt && value.cause === "steps" && stackHolds(3 * HELPER_STEPS))) return value;
    this.work = work;
    return this.run(core, variables, values);
  }

  /** Where the stack gives out depends on how far the engine has optimised, so that counts as using up the steps. */
  private charged(code: Code, values: Input, steps: number): Value | Halt {
    const value = this.machine.run(code, values, steps);
    this.work += value instanceof Halt && value.cause === "stack" ? steps + 1 : this.machine.steps;
    return value;
  }

  /** Whether the input meets the premise, within a modest number of steps. */
  accepts(input: Input): boolean {
    const { core } = this.premise;
    return core.kind === "literal" ? core.value === true : this.run(core, this.variables, input) === true;
  }

  /** Negative if the first input is the simpler. */
  compare(first: Input, second: Input): number {
    return compareInputs(this.anatomy(first), this.anatomy(second));
  }

  /** The value of a well-typed term, unless it halts. */
  evaluate(term: Term, type?: Type): Value | undefined {
    // Only the type may tell that `\x -> x + x` works on floats, or which record `{ id: 0 }` is.
    const used = type && dataTypesIn(type);
    const core = lowerTerm(
      this.program,
      term,
      used && [...used].some((data) => data === FLOAT || data === CHAR || data.constructors[0].labels)
        ? type
        : undefined,
    );
    const value = this.charged(this.machine.compile(core), [], HELPER_STEPS);
    this.work += COMPILE_WORK;
    return value instanceof Halt ? undefined : value;
  }
}
