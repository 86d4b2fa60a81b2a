import fc from "fast-check";
import { holds } from "./holds.mjs";

const command = fc.tuple(fc.constantFrom("set", "delete"), fc.integer());

export default fc.property(fc.integer(), fc.array(command), (width, commands) => {
  fc.pre(4 <= width && width <= 256);
  return holds(width, commands);
});
