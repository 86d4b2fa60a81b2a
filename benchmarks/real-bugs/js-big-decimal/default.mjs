import fc from "fast-check";
import { holds } from "./holds.mjs";

export default fc.property(fc.integer(), fc.integer(), fc.integer(), (n, scale, places) => {
  fc.pre(0 <= scale && scale <= 10 && 0 <= places && places <= 10);
  return holds(n, scale, places);
});
