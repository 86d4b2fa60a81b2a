import fc from "fast-check";
import { holds } from "./holds.mjs";

const command = fc.constantFrom("Acquire", "Release", "WaitForUnlock");

export default fc.asyncProperty(fc.integer(), fc.array(command), (permits, commands) => {
  fc.pre(1 <= permits && permits <= 1000);
  return holds(permits, commands);
});
