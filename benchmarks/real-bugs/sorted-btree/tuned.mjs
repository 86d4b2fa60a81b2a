import fc from "fast-check";
import { holds } from "./holds.mjs";

// Narrow nodes, long runs and keys that recur, so that nodes split and merge.
const command = fc.tuple(fc.constantFrom("set", "delete"), fc.nat(50));

export default fc.property(
  fc.integer({ min: 4, max: 8 }),
  fc.array(command, { maxLength: 200, size: "max" }),
  holds,
);
