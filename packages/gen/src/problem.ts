// This file is the seam between the search and its callers. The search and the shrinker know only what is here, so
// their inputs may be for a pun program or for any other code.
import type { Int, Value } from "@pun-lang/interpreter";
import type { Trace, Words } from "@pun-lang/interpreter/internal";
import type { Draw, Drawer } from "./draw/drawer.js";
import type { Sizes } from "./draw/sizes.js";
import type { Edit } from "./edit/editor.js";
import { Anatomy } from "./input/anatomy.js";
import { Literals } from "./input/literals.js";
import { type Input, Measure } from "./input/measure.js";
import { compareInputs } from "./input/order.js";
import type { Shape } from "./input/shape.js";
import type { Mutator } from "./search/mutator.js";
import type { Arm } from "./search/scheduler.js";
import type { Pass } from "./shrink/state.js";

/** Each kind of work has a price, which is the number of steps of the code under test that take as long. */
const PRICES = {
  step: 1,
  "traced branch": 2,
  "measured constructor": 2,
  part: 3,
  "drawn value": 8,
  "narrowing step": 16,
  "listed value": 20,
  attempt: 200,
  candidate: 300,
  compilation: 15_000,
} as const;

/** A caller can add these to a problem if it knows more about the code under test than a trace shows. */
export interface Extras {
  /** Tells whether an input meets the precondition, without running a test. */
  accepts?(input: Input): boolean;
  /** Tells whether the precondition asks for each float of the input that is not finite. */
  needsNonFinite?(input: Input): boolean;
  /** A parameter is free if the precondition is known not to mention it. */
  readonly free?: readonly boolean[];
  /**
   * These shapes are drawn in a way of their own, since their values stand for something that the usual way would not
   * suit.
   */
  draws?: ReadonlyMap<Shape, Draw>;
  /**
   * The caller changes some values of these shapes before it runs them. Each function gives the value as it would run, so
   * that the shrinker judges the simplicity of that.
   */
  menders?: ReadonlyMap<Shape, (value: Value) => Value>;
  /** These texts may be of a format that the code reads. The search tries each, and edits those that get far. */
  samples?: readonly string[];
  /** These two are needed if a shape is of the kind `function`. */
  functionDrawer?(drawer: Drawer): (shape: Shape) => Value;
  simplestFunction?(shape: Shape, rank: number): Value | undefined;
  edits?(shape: Shape): Edit[];
  arms?(mutator: Mutator, sizes: Sizes): Arm[];
  /** Changes a failing input, as the shrinker's own passes do. */
  pass?: Pass;
  /** Looks for a simpler failing input afresh. */
  readonly rebuild?: Pass;
}

export class Problem {
  /** Effort is counted, never timed, so that a seed repeats. The unit is about one step of compiled code. */
  work = 0;
  /** No input has fewer constructors than this. */
  readonly leastSize: number;
  /** These are the parameters' shapes, and then those inside them. */
  readonly allShapes: readonly Shape[];
  readonly written = new Literals();
  /** These are the integers that are written in the code. */
  readonly literals: readonly Int[] = this.written.integers;
  /** A parameter's twins are the other parameters that have the same data shape. */
  readonly twins: readonly (readonly number[])[];
  readonly extras: Extras = {};

  constructor(
    readonly shapes: readonly Shape[],
    words: Words<Int>,
    /** Whoever runs an input records here what the code did. */
    readonly trace: Trace,
  ) {
    this.leastSize = shapes.reduce((sum, { minSize }) => sum + minSize, 0);
    this.allShapes = [...new Set([...shapes, ...shapes.flatMap(({ inside }) => [...inside])])];
    this.written.add(words);
    this.twins = shapes.map((shape, own) =>
      [...shapes.keys()].filter((at) => at !== own && shapes[at] === shape && shape.kind === "data"),
    );
  }

  /** All work is counted here. Whoever runs an input charges its steps. */
  charge(kind: keyof typeof PRICES, count = 1): void {
    this.work += PRICES[kind] * count;
  }

  measure(input: Input): Measure {
    const measure = new Measure(input, this.shapes);
    // The start of a list that must be very long has a negative size.
    this.charge("measured constructor", measure.size < 0 ? measure.count : measure.size);
    return measure;
  }

  anatomy(input: Input): Anatomy {
    const anatomy = new Anatomy(input, this.shapes);
    this.charge("part", anatomy.parts.length);
    return anatomy;
  }

  /** Gives the input as the caller would run it. */
  asItRuns(input: Input): Input {
    const { menders } = this.extras;
    const from = menders?.size ? this.anatomy(input) : undefined;
    return from?.whole ? from.map(({ shape }, value) => menders?.get(shape)?.(value) ?? value) : input;
  }

  /** The result is negative if the first input is the simpler. */
  compare(first: Input, second: Input): number {
    return compareInputs(this.anatomy(first), this.anatomy(second));
  }
}
