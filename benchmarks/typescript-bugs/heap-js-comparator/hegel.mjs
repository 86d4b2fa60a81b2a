import * as gs from "@hegeldev/hegel/generators";
import { law } from "./law.ts";

// Hegel has no generator of functions. Each new argument gets the next of these results.
const func = gs.arrays(gs.integers(), { minSize: 1 }).map((results) => {
  const seen = new Map();
  return ({ name }) => {
    if (!seen.has(name)) seen.set(name, results[seen.size % results.length]);
    return seen.get(name);
  };
});
export default (tc) => law(tc.draw(gs.arrays(gs.record({ name: gs.text() }))), tc.draw(func));
