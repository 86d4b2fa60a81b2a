import fc from "fast-check";
import { law } from "./law.ts";

export default fc.property(
  fc.array(fc.double({ noNaN: true, noDefaultInfinity: true })),
  fc.array(
    fc.oneof(
      fc.record({
        kind: fc.constant("push"),
        value: fc.double({ noNaN: true, noDefaultInfinity: true }),
      }),
      fc.record({ kind: fc.constant("pop") }),
      fc.record({
        kind: fc.constant("unshift"),
        value: fc.double({ noNaN: true, noDefaultInfinity: true }),
      }),
      fc.record({ kind: fc.constant("shift") }),
      fc.record({
        kind: fc.constant("set"),
        index: fc.integer(),
        value: fc.double({ noNaN: true, noDefaultInfinity: true }),
      }),
      fc.record({
        kind: fc.constant("insert"),
        index: fc.integer(),
        value: fc.double({ noNaN: true, noDefaultInfinity: true }),
      }),
      fc.record({ kind: fc.constant("delete"), index: fc.integer() }),
      fc.record({ kind: fc.constant("slice"), begin: fc.integer(), end: fc.integer() }),
      fc.record({ kind: fc.constant("setSize"), size: fc.integer() }),
    ),
  ),
  law,
);
