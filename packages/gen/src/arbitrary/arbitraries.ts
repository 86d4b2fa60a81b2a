// fast-check arbitraries. A draw depends only on the random source that it is given, so replay works.
import type { Host, Value } from "@pun-lang/interpreter";
import type { Term } from "@pun-lang/syntax";
import { type Core, type Program, printType, type Type } from "@pun-lang/types";
import { __version, Arbitrary, constant, Value as Drawn, type Random as Source } from "fast-check";
import { fits } from "../input/fits.js";
import { Random } from "../input/random.js";
import type { Shape } from "../input/shape.js";
import { generateTerm } from "../terms/rules.js";
import { Shapes } from "../terms/shapes.js";
import { simplerTerms } from "../terms/simplify.js";
import { Vocabulary } from "../terms/vocabulary.js";
import { Condition } from "./condition.js";
import { Sampler } from "./sampler.js";
import { simplerValues } from "./simpler.js";

const wordFrom = (source: Source): number => source.nextInt(-(2 ** 31), 2 ** 31 - 1);
const seedFrom = (source: Source): string => `${wordFrom(source)}:${wordFrom(source)}`;

type Shrinks<T> = ReturnType<Arbitrary<T>["shrink"]>;

/** fast-check 5 takes an iterator. 4 takes its own `Stream`, which cannot be imported by name, as 5 has none. */
function shrinksOf<T>(values: Iterable<T>): Shrinks<T> {
  function* drawn(): Generator<Drawn<T>> {
    for (const value of values) yield new Drawn(value, undefined);
  }
  if (!__version.startsWith("4.")) return drawn() as unknown as Shrinks<T>;
  const empty = constant<unknown>(null).shrink(null, undefined) as Shrinks<T>;
  return empty.join(drawn());
}

export interface TermOptions {
  /** Roughly the most rules that one term applies. By default, 40. */
  readonly maxSize?: number;
}

class TermArbitrary extends Arbitrary<Term> {
  readonly universe = new Shapes();
  readonly vocabulary: Vocabulary;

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
    const term = generateTerm(this.universe.of(this.type), random.below(most + 1), random, this);
    return new Drawn(term, undefined);
  }

  canShrinkWithoutContext(_value: unknown): _value is Term {
    return false;
  }

  shrink(term: Term): Shrinks<Term> {
    return shrinksOf(simplerTerms(term, this.program, this.universe.of(this.type).type));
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

class ValueArbitrary extends Arbitrary<Value> {
  private readonly shape: Shape;
  private readonly condition: Condition;
  private sampler: Sampler | undefined;

  constructor(program: Program, type: Type, predicate: Core | undefined, call: Host["call"]) {
    super();
    this.shape = new Shapes().of(type);
    if (!this.shape.inhabited) throw new Error(`\`${printType(type)}\` has no finite value`);
    this.condition = new Condition(program, type, predicate, call);
  }

  /** As in fast-check's own arbitraries, one draw in `biasFactor` is small. */
  generate(source: Source, biasFactor: number | undefined): Drawn<Value> {
    const random = new Random(seedFrom(source));
    this.sampler ??= new Sampler(this.condition);
    const small = biasFactor !== undefined && random.chance(1 / biasFactor);
    return new Drawn(this.sampler.draw(random, small), undefined);
  }

  canShrinkWithoutContext(value: unknown): value is Value {
    return fits(value, this.shape) && this.condition.holds([value]);
  }

  shrink(value: Value): Shrinks<Value> {
    return shrinksOf(simplerValues(this.condition, value));
  }
}

/**
 * Values of the type that meet the predicate, which is a closed term from the type to `boolean`. A draw
 * throws if it finds no such value, or if the predicate has a run-time error or loops. `call` runs the
 * JavaScript that the predicate uses.
 */
export function valueArbitrary(
  program: Program,
  type: Type,
  predicate?: Core,
  { call }: Pick<Host, "call"> = {},
): Arbitrary<Value> {
  return new ValueArbitrary(program, type, predicate, call);
}
