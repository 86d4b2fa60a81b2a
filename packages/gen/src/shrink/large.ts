// Shrinks an input whose limits keep it large. A long list is cleared by halves, and the usual passes then work on the
// few elements that are left, as if those were the whole input.
import { construct, type Data, fieldValues, type Int, int, type Value } from "@pun-lang/interpreter";
import { itemsOf, listOf } from "@pun-lang/interpreter/internal";
import { SmallValues } from "../draw/small.js";
import { Anatomy } from "../input/anatomy.js";
import { elementIn, holding, mended, mendedValue } from "../input/limits.js";
import { type Input, Measure } from "../input/measure.js";
import type { Shape } from "../input/shape.js";
import { Problem } from "../problem.js";
import { SHORTEST_FOLDED } from "./folded.js";
import type { Trying } from "./state.js";

/** The usual passes try every change only in an input with at most this many parts. */
const FEW_PARTS = 150;

/** Values may depend on each other, so they are all shrunk again after any has changed, up to so many times. */
const MOST_ROUNDS = 4;

/** The elements at these places of a list have moved this far, so an index elsewhere in the input may have to follow. */
interface Move {
  readonly places: readonly number[];
  readonly by: number;
}

/** A candidate that comes with a move must be taken if it fails. */
type Fails<T> = (candidate: T, move?: Move) => Trying<boolean>;

/** Runs the usual passes on a small problem. */
export type Usual = (problem: Problem, input: Input) => Trying<{ readonly input: Input }>;

export const isKeptLarge = ({ whole, parts }: Anatomy, shapes: readonly Shape[]): boolean =>
  whole
    ? parts.length > FEW_PARTS &&
      parts.some(({ shape: { limit } }) => limit?.kind === "length" && limit.least > 8)
    : shapes.some(({ isLimited }) => isLimited);

/** Gives the greatest number up to `most` that fails, if all smaller ones do too. */
function* furthest(most: number, fails: Fails<number>): Trying<number> {
  let [low, high] = [0, most + 1];
  for (let next = most; next > low; next = low === 0 && high === most ? 1 : (low + high) >> 1)
    if (next < high && (yield* fails(next))) low = next;
    else high = next;
  return low;
}

/** Gives the row with each index among its small values moved, or nothing if it has none. */
function following(
  values: Input,
  few: readonly number[],
  shapes: readonly Shape[],
  { places, by }: Move,
): Input | undefined {
  const isIndex = (one: Int): boolean => places.includes(Number(one));
  const anatomies = new Map(few.map((at) => [at, new Anatomy([values[at]], [shapes[at]])]));
  if (![...anatomies.values()].some(({ integers }) => integers.some(isIndex))) return undefined;
  return values.map(
    (value, at) =>
      anatomies.get(at)?.mapIntegers((one) => (isIndex(one) ? int.add(one, by) : one))[0] ?? value,
  );
}

export class LargeShrinking {
  private readonly small: SmallValues;

  constructor(
    private readonly problem: Problem,
    private readonly usual: Usual,
    private readonly spent: () => boolean,
    /** A list that repeats itself has then been cut to the least length that fails. */
    private readonly wasFolded: boolean,
  ) {
    this.small = new SmallValues(problem);
  }

  *shrink(input: Input): Trying<Input> {
    const { problem, spent } = this;
    return yield* this.row(input, problem.shapes, function* (candidate) {
      problem.charge("candidate");
      return !spent() && mended(candidate, problem.shapes) === candidate && (yield candidate);
    });
  }

  /** The small values of a row are shrunk together, and each large one alone. */
  private *row(values: Input, shapes: readonly Shape[], fails: Fails<Input>): Trying<Input> {
    const countAt = (at: number): number => new Measure([values[at]], [shapes[at]]).count;
    const few: number[] = [];
    const others: number[] = [];
    let room = FEW_PARTS;
    for (const at of values.keys()) {
      const count = countAt(at);
      (count <= room ? few : others).push(at);
      if (count <= room) room -= count;
    }
    let best = values;
    for (let round = 0, isChanged = true; isChanged && round < MOST_ROUNDS && !this.spent(); round++) {
      for (const at of others) {
        const put: Fails<Value> = function* (one, move) {
          const followed = move && following(best, few, shapes, move);
          if (!followed || !(yield* fails(followed.with(at, one))))
            return yield* fails(best.with(at, one), move);
          best = followed;
          return true;
        };
        if (this.spent()) break;
        const shrunk = yield* this.value(best[at], shapes[at], put);
        best = best.with(at, shrunk);
      }
      const before = best;
      best = yield* this.together(best, few, shapes, fails);
      isChanged = others.length > 0 && best !== before;
    }
    return best;
  }

  private *together(
    values: Input,
    places: number[],
    shapes: readonly Shape[],
    fails: Fails<Input>,
  ): Trying<Input> {
    const { trace, extras } = this.problem;
    const part = new Problem(
      places.map((at) => shapes[at]),
      { strings: [], numbers: [] },
      trace,
    );
    part.extras.draws = extras.draws;
    let best = values;
    const steps = this.usual(
      part,
      places.map((at) => values[at]),
    );
    // A pass may test an input without taking it, so only the result counts.
    const filled = (own: Input): Input => values.map((value, at) => own[places.indexOf(at)] ?? value);
    let step = steps.next();
    while (!step.done) step = steps.next(yield* fails(filled(step.value)));
    if (step.value.input.some((value, at) => value !== values[places[at]])) best = filled(step.value.input);
    return best;
  }

  private *value(value: Value, shape: Shape, fails: Fails<Value>): Trying<Value> {
    const { count } = new Measure([value], [shape]);
    if (count <= FEW_PARTS) return (yield* this.together([value], [0], [shape], ([one]) => fails(one)))[0];
    const least = this.small.least(shape);
    if (yield* fails(least)) return least;
    const data = value as Data;
    if (shape.limit) {
      const spares = itemsOf((least as Data).f0 as Data);
      return yield* this.list(data, elementIn(shape), spares, fails, {
        itemsOf: (holder) => itemsOf(holder.f0 as Data),
        made: (items) => mendedValue(holding(shape, items), shape) as Data,
      });
    }
    if (shape.isList)
      return yield* this.list(data, shape.variants[1].fields[0], [], fails, { itemsOf, made: listOf });
    if (!shape.isLimited) return value;
    const { fields } = shape.variants[data.tag.index];
    const made = (values: Input): Data => construct(data.tag, [...values]);
    return made(yield* this.row(fieldValues(data), fields, (values, move) => fails(made(values), move)));
  }

  /** `spares` are the elements of the simplest list. */
  private *list(
    list: Data,
    element: Shape,
    spares: readonly Value[],
    fails: Fails<Value>,
    form: { itemsOf(list: Data): Value[]; made(items: readonly Value[]): Data },
  ): Trying<Value> {
    const { problem, spent } = this;
    let best = list;
    let items = form.itemsOf(list);
    if (this.wasFolded && items.length > Math.max(spares.length, SHORTEST_FOLDED)) return list;
    const test: Fails<readonly Value[]> = function* (candidate, move) {
      problem.charge("part", candidate.length);
      return !spent() && (yield* fails(form.made(candidate), move));
    };
    const take = (taken: readonly Value[]): void => {
      best = form.made(taken);
      items = form.itemsOf(best);
    };

    for (let width = items.length - spares.length; width > 0; width >>= 1)
      for (
        let end = items.length;
        end >= width && items.length - width >= spares.length && !spent();
        end -= width
      ) {
        const shorter = items.toSpliced(end - width, width);
        if (yield* test(shorter)) take(shorter);
      }

    const least = this.small.least(element);
    const spareAt = (at: number): Value => spares[at] ?? least;
    const hashOf = (one: Value): number => new Measure([one], [element]).hash;
    const isLive = (at: number): boolean =>
      at < items.length && items[at] !== spareAt(at) && hashOf(items[at]) !== hashOf(spareAt(at));
    const livePlaces = (): number[] => [...items.keys()].filter(isLive);
    for (let width = 2 ** Math.ceil(Math.log2(items.length)); width >= 1; width >>= 1)
      for (const start of new Set(livePlaces().map((at) => at - (at % width)))) {
        if (spent()) return best;
        const cleared = items.map((one, at) => (at >= start && at < start + width ? spareAt(at) : one));
        if (yield* test(cleared)) take(cleared);
      }

    const placed = (from: readonly number[], to: readonly number[], values: Input): Value[] => {
      const next = items.slice();
      for (const at of from) next[at] = spareAt(at);
      for (const [rank, at] of to.entries()) next[at] = values[rank];
      return next;
    };
    const live = livePlaces();
    const shapes = live.map(() => element);
    const own = live.map((at) => items[at]);
    take(
      placed(
        live,
        live,
        yield* this.row(own, shapes, (values, move) => test(placed(live, live, values), move)),
      ),
    );

    // The simplest list begins with its spares, so what is left moves towards the end: all of it, and then ever less.
    for (let count = livePlaces().length; count > 0 && !spent(); count--) {
      const all = livePlaces();
      const moving = all.slice(0, count);
      const moved = (by: number): Value[] =>
        placed(
          moving,
          moving.map((at) => at + by),
          moving.map((at) => items[at]),
        );
      const room = (all[count] ?? items.length) - 1 - (moving.at(-1) ?? items.length);
      const by = yield* furthest(room, (one) =>
        test(moved(one), one === room ? { places: moving, by: one } : undefined),
      );
      if (by > 0) take(moved(by));
    }
    return best;
  }
}
