import fc from "fast-check";
import { holds } from "./holds.mjs";

// A small cache and a few more keys than fit, so that there are both hits and evictions.
const command = fc.oneof(
  fc.tuple(fc.constant("set"), fc.nat(9), fc.integer()),
  fc.tuple(fc.constantFrom("get", "delete"), fc.nat(9)),
);

export default fc.property(
  fc.integer({ min: 1, max: 8 }),
  fc.array(command, { size: "medium" }),
  holds,
);
