import fc from "fast-check";
import { holds } from "./holds.mjs";

// Few permits, so that they run out.
const command = fc.constantFrom("Acquire", "Release", "WaitForUnlock");

export default fc.asyncProperty(
  fc.integer({ min: 1, max: 5 }),
  fc.array(command, { size: "medium" }),
  holds,
);
