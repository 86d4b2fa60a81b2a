import fc from "fast-check";
import { holds } from "./holds.mjs";

const range = fc.array(fc.array(fc.tuple(fc.string(), fc.integer(), fc.integer(), fc.integer())));

const isComparator = ([operator, ...parts]) =>
  ["", "<", "<=", ">", ">=", "^", "~"].includes(operator) && parts.every((n) => 0 <= n && n < 100);
const isRange = (sets) =>
  sets.length > 0 && sets.every((set) => set.length > 0 && set.every(isComparator));

export default fc.property(range, range, (a, b) => {
  fc.pre(isRange(a) && isRange(b));
  return holds(a, b);
});
