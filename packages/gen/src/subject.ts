import { type Code, Halt, type Int, type Machine, type Value } from "@pun-lang/interpreter";
import type { Words } from "@pun-lang/interpreter/internal";
import type { Term } from "@pun-lang/syntax";
import { type Core, lowerTerm, type Program, type Property, reachableFrom, type Type } from "@pun-lang/types";
import { CHAR, dataTypesIn, FLOAT } from "@pun-lang/types/internal";
import { Anatomy, type Input } from "./anatomy.js";
import { type Literals, literalsIn } from "./literals.js";
import { type Shape, Shapes } from "./shape.js";
import { compareInputs } from "./shrink/order.js";
import { Vocabulary } from "./terms/vocabulary.js";

/** What inputs are wanted for: a property, or just parameters and a precondition. */
export type Goal = Pick<Property, "parameters" | "precondition" | "test">;

/** The steps that a generated term, or a function that is borrowed from the program, may take. */
export const HELPER_STEPS = 50_000;

/** What compiling a small term costs, in steps that take as long. */
const COMPILE_WORK = 15_000;

export const fits32Bits = (value: Int): boolean => value >= -(2 ** 31) && value < 2 ** 31;

/** All that the ways of finding and shrinking inputs know about a goal, and the work that they have done. */
export class Subject {
  readonly universe = new Shapes();
  readonly shapes: readonly Shape[];
  readonly vocabulary: Vocabulary;
  /** Every part of the goal's test, and of the definitions that it uses. */
  readonly code: readonly Core[];
  readonly written: Literals;
  /** The integers in that code. */
  readonly literals: readonly Int[];
  /** For each parameter, whether the precondition mentions it. */
  readonly constrained: readonly boolean[];
  /** Effort is counted, never timed, so that a seed repeats. The unit is about one step of compiled code. */
  work = 0;
  /** Where the machine's coverage, if it has any, counts the branches of that code. */
  readonly sites: Int32Array;
  /** JavaScript's arithmetic is exact only so far. It is lifted once narrowing shows that the precondition asks for more. */
  within32Bits: boolean;
  private precondition: Code | undefined;

  constructor(
    readonly program: Program,
    readonly goal: Goal,
    readonly machine: Machine,
    /** The literals of the JavaScript that the goal calls. */
    foreign?: Words,
  ) {
    const { parameters, precondition, test } = goal;
    this.shapes = parameters.map(({ type }) => this.universe.of(type));
    this.vocabulary = new Vocabulary(
      program,
      parameters.map(({ variable }) => variable.name),
    );
    this.code = reachableFrom([test]);
    this.sites = Int32Array.from(new Set(this.code.flatMap((core) => machine.coverage?.siteOf(core) ?? [])));
    this.written = literalsIn(this.code, foreign);
    this.literals = this.written.integers;
    this.within32Bits = foreign !== undefined && literalsIn(this.code).integers.every(fits32Bits);
    const mentioned = new Set(
      reachableFrom([precondition]).map((core) => core.kind === "local" && core.variable),
    );
    this.constrained = parameters.map(({ variable }) => mentioned.has(variable));
  }

  anatomy(input: Input): Anatomy {
    const anatomy = new Anatomy(input, this.shapes);
    this.work += 3 * anatomy.parts.length;
    return anatomy;
  }

  /** Whether the input holds only what is generated. */
  admits({ ordinary, integers }: Anatomy): boolean {
    return ordinary && (!this.within32Bits || integers.every(fits32Bits));
  }

  /** Call before a test, so that the counts are of that test alone. */
  forgetBranches(): void {
    const { sites } = this;
    const counts = this.machine.coverage?.counts;
    if (counts) for (let at = 0; at < sites.length; at++) counts[sites[at]] = 0;
    this.machine.coverage?.clearForeign();
    this.work += sites.length >> 1;
  }

  /** Whether the input meets the precondition, within a modest number of steps. */
  accepts(input: Input): boolean {
    const { machine, goal } = this;
    this.precondition ??= machine.compile(
      goal.precondition,
      goal.parameters.map(({ variable }) => variable),
    );
    const verdict = machine.run(this.precondition, input, HELPER_STEPS);
    this.work += 20 + machine.steps;
    return verdict === true;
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
    const value = this.machine.run(this.machine.compile(core), [], HELPER_STEPS);
    this.work += COMPILE_WORK + this.machine.steps;
    return value instanceof Halt ? undefined : value;
  }
}
