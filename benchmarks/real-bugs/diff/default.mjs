import fc from "fast-check";
import { holds } from "./holds.mjs";

export default fc.property(fc.string(), fc.string(), (before, after) => {
  fc.pre(/^[\n -~]*$/.test(before + after));
  return holds(before, after);
});
