import * as gs from "@hegeldev/hegel/generators";
import { law } from "./law.ts";

const number = gs.floats({ allowNan: false, allowInfinity: false });
// Hegel has no generator of functions. Each new argument gets the next of these results.
const func = gs.arrays(number, { minSize: 1 }).map((results) => {
  const seen = new Map();
  return (value) => {
    if (!seen.has(value)) seen.set(value, results[seen.size % results.length]);
    return seen.get(value);
  };
});
export default (tc) => law(tc.draw(gs.arrays(number)), tc.draw(gs.arrays(number)), tc.draw(func));
