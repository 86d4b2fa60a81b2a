import fc from "fast-check";
import { law } from "./law.ts";

export default fc.property(
  fc.letrec((tie) => ({
    value: fc.oneof(
      fc.string(),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.boolean(),
      fc.array(tie("value")),
      tie("table"),
    ),
    table: fc.dictionary(fc.string(), tie("value")),
  })).table,
  law,
);
