// A list that must have some elements is filled up from its spares, which are the elements of its simplest value.
import type { Value } from "@pun-lang/interpreter";
import { Trace } from "@pun-lang/interpreter/internal";
import { elementIn, type Length, mendedValue, nthWithin } from "../input/limits.js";
import { Random } from "../input/random.js";
import type { Shape } from "../input/shape.js";
import { spaceOfShapes } from "../input/space.js";
import { Problem } from "../problem.js";
import { type Draw, Drawer } from "./drawer.js";
import { nthInteger, SmallValues } from "./small.js";

/** Gives values of a problem's one shape, the simplest first: all of them if they can be counted, or else very many. */
function* candidates(problem: Problem, wanted: number): Generator<Value> {
  const { shapes } = problem;
  for (const [value] of new SmallValues(problem).inputs(shapes)) yield value;
  const tries = 2000 + 20 * wanted;
  const [{ kind, limit }] = shapes;
  for (let rank = 0; kind === "integer" && rank < tries; rank++)
    yield mendedValue(limit?.kind === "bounds" ? nthWithin(limit, rank) : nthInteger(rank), shapes[0]);
  const { count, at } = spaceOfShapes(shapes);
  if (Number.isFinite(count)) for (let index = 0; index < Math.min(count, tries); index++) yield at(index)[0];
  const drawer = new Drawer(problem, new Random(""));
  for (let index = 0; index < tries && count > tries; index++) {
    drawer.begin(index);
    yield mendedValue(drawer.value(shapes[0], drawer.random.below(6)), shapes[0]);
  }
}

function fill(spares: Value[], problem: Problem, { least, keyOf, taken }: Length): void {
  const keys = new Set(taken);
  const values = keyOf ? candidates(problem, least) : [new SmallValues(problem).least(problem.shapes[0])];
  for (const value of values) {
    if (keyOf && !problem.measure([value]).ordinary) continue;
    // An object has a new key each time, so one will do for all.
    while (spares.length < least && (!keyOf || keys.size < keys.add(keyOf(value)).size)) spares.push(value);
    if (spares.length === least) return;
  }
}

/** Call it once the shapes are finished. It gives those for whose lists too few different elements were found. */
export function provideSpares(shapes: readonly Shape[], draws: ReadonlyMap<Shape, Draw>): Shape[] {
  for (const shape of shapes) {
    const { limit } = shape;
    if (limit?.kind !== "length") continue;
    // One list's spares may hold another list, so each is made when it is first asked for.
    limit.spares = () => {
      const spares: Value[] = [];
      limit.spares = () => spares;
      const problem = new Problem([elementIn(shape)], { strings: [], numbers: [] }, new Trace(0, 0));
      problem.extras.draws = draws;
      if (limit.least > 0 && shape.inhabited) fill(spares, problem, limit);
      return spares;
    };
  }
  return shapes.filter(
    ({ limit }) => limit?.kind === "length" && (limit.spares?.().length ?? 0) < limit.least,
  );
}
