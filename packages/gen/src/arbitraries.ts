// fast-check arbitraries. A draw depends only on the random source that it is given, so replay works.
import type { Term } from "@pun-lang/syntax";
import { type Program, printType, type Type } from "@pun-lang/types";
import { Arbitrary, Value as Drawn, type Random as Source, Stream } from "fast-check";
import { Random } from "./random.js";
import { Shapes } from "./shape.js";
import { generateTerm } from "./terms/rules.js";
import { simplerTerms } from "./terms/simplify.js";
import { Vocabulary } from "./terms/vocabulary.js";

export const seedFrom = (source: Source): string => `${source.nextInt()}:${source.nextInt()}`;

export interface TermOptions {
  /** Roughly the most rules that one term applies. By default, 40. */
  readonly maxSize?: number;
}

class TermArbitrary extends Arbitrary<Term> {
  private readonly universe = new Shapes();
  private readonly vocabulary: Vocabulary;

  constructor(
    private readonly program: Program,
    private readonly type: Type,
    private readonly maxSize: number,
  ) {
    super();
    this.vocabulary = new Vocabulary(program);
    if (!this.universe.of(type).inhabited) throw new Error(`\`${printType(type)}\` has no finite value`);
  }

  /** fast-check's bias factor starts at 2 and rises during a run, and the size rises with it. */
  generate(source: Source, biasFactor: number | undefined): Drawn<Term> {
    const random = new Random(seedFrom(source));
    const most = biasFactor === undefined ? this.maxSize : Math.min(this.maxSize, 3 ** (biasFactor - 1));
    const term = generateTerm(
      this.universe.of(this.type),
      random.below(most + 1),
      random,
      this.universe,
      this.vocabulary,
    );
    return new Drawn(term, undefined);
  }

  canShrinkWithoutContext(_value: unknown): _value is Term {
    return false;
  }

  shrink(term: Term): Stream<Drawn<Term>> {
    return new Stream(simplerTerms(term, this.program, this.universe.of(this.type).type)).map(
      (simpler) => new Drawn(simpler, undefined),
    );
  }
}

/** The generator generator: closed, well-typed terms that end, whose names never clash with the program's. */
export function termArbitrary(
  program: Program,
  type: Type,
  { maxSize = 40 }: TermOptions = {},
): Arbitrary<Term> {
  return new TermArbitrary(program, type, maxSize);
}
