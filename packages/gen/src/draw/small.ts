import { construct, type Value } from "@pun-lang/interpreter";
import { character, float } from "@pun-lang/interpreter/internal";
import { PRINTABLE } from "../input/code-points.js";
import { elementIn, holding, type Limit, mendedValue, nthWithin, originOf } from "../input/limits.js";
import type { Input } from "../input/measure.js";
import type { Shape } from "../input/shape.js";
import type { Problem } from "../problem.js";

/** Gives the integer of a rank in the order of simplicity, which is 0, 1, -1, 2, -2 and so on. */
export const nthInteger = (rank: number): number => (rank % 2 === 1 ? (rank + 1) / 2 : 0 - rank / 2);

export const SMALL_FLOATS = [0, 1, -1, 0.5, 2, 0.1, -2, -0.5, 3, 0.2, -0, 0.3, 10, 1.5, 0.01];

/** At most this many values of each weight are listed. */
const MAX_OF_WEIGHT = 150;
const MAX_WEIGHT = 24;

/** Of a list that must be longer than this, only the simplest value is listed. */
const LONGEST_LISTED = 64;

/**
 * Lists the small values of a type. Simplicity alone would never get past the values of one size, since
 * their integers do not end. So a value's weight is its extra constructors plus its integers' ranks.
 */
export class SmallValues {
  private readonly listed = new Map<string, readonly Input[]>();

  constructor(private readonly problem: Problem) {}

  /** Gives the simplest value of a shape. */
  least(shape: Shape): Value {
    if (shape.kind === "data" && shape.limit) return mendedValue(holding(shape, []), shape);
    if (shape.kind !== "data") return this.weighing(shape, 0)[0];
    const variant = shape.least;
    return construct(
      variant.tag,
      variant.fields.map((field) => this.least(field)),
    );
  }

  /** Lists the first few values of a shape. */
  *first(shape: Shape, count: number): Generator<Value> {
    let left = count;
    for (const [value] of this.inputs([shape])) {
      yield value;
      if (--left === 0) return;
    }
  }

  /** Lists inputs by rising weight. */
  *inputs(shapes: readonly Shape[]): Generator<Input> {
    for (let weight = 0; weight <= MAX_WEIGHT; weight++) yield* this.rows(shapes, weight);
  }

  private within(shape: Shape, limit: Limit, weight: number): Value[] {
    const isKept = (value: Value): boolean => mendedValue(value, shape) === value;
    if (limit.kind === "bounds") {
      if (shape.kind === "integer") return [nthWithin(limit, weight)].filter(isKept);
      const ends = [originOf(limit), limit.low, limit.high].map(Number);
      return [...new Set([...ends, ...SMALL_FLOATS])]
        .map(float)
        .filter(isKept)
        .slice(weight, weight + 1);
    }
    if (weight === 0) return [this.least(shape)];
    if (limit.kind === "language") {
      const text = limit.language.nth(weight);
      return text ? [holding(shape, text.map(character))] : [];
    }
    const element = elementIn(shape);
    const values: Value[] = [];
    const most = Math.min(limit.most, LONGEST_LISTED);
    for (
      let length = limit.least, rest = weight;
      length <= most && rest >= 0;
      length++, rest -= 1 + element.minSize
    )
      values.push(...this.rows(new Array(length).fill(element), rest).map((row) => holding(shape, row)));
    return values.filter(isKept);
  }

  private weighing(shape: Shape, weight: number): Value[] {
    if (shape.limit) return this.within(shape, shape.limit, weight);
    switch (shape.kind) {
      case "boolean":
        return weight < 2 ? [weight === 1] : [];
      case "character":
        return [character(PRINTABLE[weight])];
      case "float":
        return SMALL_FLOATS.slice(weight, weight + 1).map(float);
      case "function":
        return [this.problem.extras.simplestFunction?.(shape, weight) ?? []].flat();
      case "data":
        return shape.usable.flatMap(({ tag, fields, minSize }) => {
          const rest = weight - (minSize - shape.minSize);
          return rest < 0 ? [] : this.rows(fields, rest).map((row) => construct(tag, row));
        });
      default:
        return [nthInteger(weight)];
    }
  }

  private rows(shapes: readonly Shape[], weight: number): readonly Input[] {
    if (shapes.length === 0) return weight === 0 ? [[]] : [];
    const key = `${weight}:${shapes.map(({ id }) => id).join()}`;
    const known = this.listed.get(key);
    if (known) return known;
    let rows: Input[] = [];
    if (shapes.length === 1) rows = this.weighing(shapes[0], weight).map((value) => [value]);
    else {
      const half = shapes.length >> 1;
      for (let first = 0; first <= weight && rows.length < MAX_OF_WEIGHT; first++) {
        const tails = this.rows(shapes.slice(half), weight - first);
        for (const head of tails.length === 0 ? [] : this.rows(shapes.slice(0, half), first))
          for (let at = 0; at < tails.length && rows.length < MAX_OF_WEIGHT; at++)
            rows.push(head.concat(tails[at]));
      }
    }
    rows = rows.slice(0, MAX_OF_WEIGHT);
    this.problem.charge("listed value", rows.length);
    this.listed.set(key, rows);
    return rows;
  }
}
