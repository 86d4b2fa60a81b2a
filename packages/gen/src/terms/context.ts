import type { Pattern, Term } from "@pun-lang/syntax";
import { BST, LIST } from "@pun-lang/types";
import type { Random } from "../input/random.js";
import type { Variant } from "../input/shape.js";
import type { Shapes, TypedShape } from "./shapes.js";
import { variable } from "./syntax.js";
import type { Vocabulary } from "./vocabulary.js";

export interface Bound {
  readonly name: string;
  readonly shape: TypedShape;
}

export interface Tools {
  readonly random: Random;
  readonly universe: Shapes;
  readonly vocabulary: Vocabulary;
  /** Generated literals lean to these integers. */
  readonly constants: readonly (number | bigint)[];
  /** The paper's ⟦shape⟧ at a size. */
  generate(context: Context, shape: TypedShape, size: number): Term;
}

/** The paper's Γ: the variables that a term may use. */
export class Context {
  constructor(
    readonly tools: Tools,
    /** The innermost is last. */
    readonly bound: readonly Bound[] = [],
    /** This many names are taken. That is more than `bound` holds inside a `rec`, whose own name is withheld. */
    private readonly depth = 0,
    readonly insideRec = false,
  ) {}

  term(shape: TypedShape, size: number): Term {
    return this.tools.generate(this, shape, size);
  }

  /** Gives a fresh name, and the context in which it has the shape. */
  bind(shape: TypedShape): [string, Context] {
    const name = this.tools.vocabulary.variable(this.depth);
    return [name, new Context(this.tools, [...this.bound, { name, shape }], this.depth + 1, this.insideRec)];
  }

  /** Gives a fresh name for a `rec`. No rule can use it, so the only recursive calls are those that the rule writes. */
  bindRec(): [string, Context] {
    return [
      this.tools.vocabulary.variable(this.depth),
      new Context(this.tools, this.bound, this.depth + 1, true),
    ];
  }

  /** Writes a pattern that names each field of the constructor. */
  bindFields({ tag, fields }: Variant<TypedShape>): [Pattern, readonly Bound[], Context] {
    const inner = fields.reduce<Context>((context, field) => context.bind(field)[1], this);
    const added = inner.bound.slice(this.bound.length);
    return [
      this.tools.vocabulary.pattern(
        tag,
        added.map(({ name }) => variable(name)),
      ),
      added,
      inner,
    ];
  }

  /** Picks one of the variables that fit, with a leaning to the innermost. */
  choose(fits: (shape: TypedShape) => boolean): Bound {
    const candidates = this.bound.filter(({ shape }) => fits(shape));
    return this.tools.random.weighted(candidates, (candidate) => 2 + candidates.indexOf(candidate));
  }

  has(fits: (shape: TypedShape) => boolean): boolean {
    return this.bound.some(({ shape }) => fits(shape));
  }

  /** The paper's "arbitrary type τ", with a leaning to the types in scope, whose variables can then be used. */
  someShape(depth = 2): TypedShape {
    const { random, universe } = this.tools;
    const inScope = this.bound.filter(({ shape }) => shape.inhabited && shape.depth <= 4);
    if (inScope.length > 0 && random.chance(0.5)) return random.pick(inScope).shape;
    const inner = (): TypedShape => this.someShape(depth - 1);
    const roll = random.below(depth === 0 ? 13 : 20);
    if (roll < 9) return universe.integer;
    if (roll < 13) return universe.boolean;
    if (roll < 14) return universe.tuple([]);
    if (roll < 16) return universe.tuple([inner(), inner()]);
    if (roll < 18) return universe.arrow(inner(), inner());
    const data = roll === 18 ? LIST : BST;
    return universe.of({
      kind: "data",
      data,
      args: Array.from({ length: data.arity }, () => ({ kind: "integer" })),
    });
  }

  /** Shares what is left of a size, after one for the term itself, among its parts. */
  split(size: number, parts: number): number[] {
    const cuts = Array.from({ length: parts - 1 }, () => this.tools.random.below(size)).sort((a, b) => a - b);
    return [...cuts, Math.max(0, size - 1)].map((cut, index) => cut - (cuts[index - 1] ?? 0));
  }
}
