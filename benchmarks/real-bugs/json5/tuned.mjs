import fc from "fast-check";
import { holds } from "./holds.mjs";

// All of ASCII, all of Unicode, and what a string literal has to escape.
const escaped = fc.constantFrom(..."'\"\\\b\f\n\r\t\v\0\u2028\u2029");
const any = (unit) => fc.string({ unit, minLength: 1, maxLength: 1 });

export default fc.property(
  fc.string({ unit: fc.oneof(any("binary-ascii"), any("binary"), escaped) }),
  holds,
);
