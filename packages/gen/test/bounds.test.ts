import fc from "fast-check";
import { expect, test } from "vitest";
import { Bounds, IntegerVariable } from "../src/narrow/bounds.js";
import { Trail } from "../src/narrow/graph.js";

const RANGE = [0, 1, 2, 3];
const index = fc.nat(2);
const edges = fc.array(
  fc.tuple(index, fc.integer({ min: -2, max: 2 }), index).filter(([a, , b]) => a !== b),
  { maxLength: 6 },
);

test("difference constraints leave exactly the bounds that their solutions have, and can be undone", () => {
  const points = RANGE.flatMap((a) => RANGE.flatMap((b) => RANGE.map((c) => [a, b, c])));
  fc.assert(
    fc.property(edges, (constraints) => {
      const trail = new Trail();
      const bounds = new Bounds(trail);
      const variables = [0, 1, 2].map(() => new IntegerVariable());
      const ranges = () => variables.map(({ low, high }) => [low, high]);
      for (const variable of variables) bounds.restrict(variable, 0, 3);
      const { mark } = trail;

      const solutions = points.filter((point) =>
        constraints.every(([a, gap, b]) => point[a] + gap <= point[b]),
      );
      expect(constraints.every(([a, gap, b]) => bounds.order(variables[a], gap, variables[b]))).toBe(
        solutions.length > 0,
      );
      const columns = [0, 1, 2].map((at) => solutions.map((point) => point[at]));
      if (solutions.length > 0)
        expect(ranges()).toEqual(columns.map((values) => [Math.min(...values), Math.max(...values)]));

      trail.undoTo(mark);
      expect(ranges()).toEqual(variables.map(() => [0, 3]));
    }),
    { seed: 1, numRuns: 1000 },
  );
});
