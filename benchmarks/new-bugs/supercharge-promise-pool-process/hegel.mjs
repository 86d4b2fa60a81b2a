import * as gs from "@hegeldev/hegel/generators";
import { law } from "./law.ts";

const task = gs.record({ ticks: gs.integers(), fails: gs.booleans() });
export default (tc) =>
  law(tc.draw(gs.arrays(task)), tc.draw(gs.optional(gs.integers())) ?? undefined);
