import fc from "fast-check";
import { law } from "./law.ts";

export default fc.property(
  fc.array(
    fc.oneof(
      fc.record({
        kind: fc.constant("insert"),
        range: fc.tuple(
          fc.double({ noNaN: true, noDefaultInfinity: true }),
          fc.double({ noNaN: true, noDefaultInfinity: true }),
        ),
      }),
      fc.record({ kind: fc.constant("remove"), which: fc.integer() }),
      fc.record({
        kind: fc.constant("search"),
        range: fc.tuple(
          fc.double({ noNaN: true, noDefaultInfinity: true }),
          fc.double({ noNaN: true, noDefaultInfinity: true }),
        ),
      }),
    ),
  ),
  law,
);
