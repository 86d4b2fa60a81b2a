import fc from "fast-check";
import { holds } from "./holds.mjs";

const command = fc.oneof(
  fc.tuple(fc.constant("set"), fc.integer(), fc.integer()),
  fc.tuple(fc.constantFrom("get", "delete"), fc.integer()),
);

export default fc.property(fc.integer(), fc.array(command), (max, commands) => {
  fc.pre(1 <= max && max <= 1000);
  return holds(max, commands);
});
