import fc from "fast-check";
import { holds } from "./holds.mjs";

// Short ranges over few versions, so that their bounds meet.
const comparator = fc.tuple(
  fc.constantFrom("", "<", "<=", ">", ">=", "^", "~"),
  fc.nat(3),
  fc.nat(3),
  fc.nat(3),
);
const some = (item) => fc.array(item, { minLength: 1, maxLength: 3 });

export default fc.property(some(some(comparator)), some(some(comparator)), holds);
