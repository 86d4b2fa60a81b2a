import * as gs from "@hegeldev/hegel/generators";
import { law } from "./law.ts";

const job = gs.record({ arrives: gs.integers(), takes: gs.integers() });
const options = gs.oneOf(
  gs.record({ concurrency: gs.integers() }),
  gs.record({ concurrency: gs.integers(), backpressure: gs.integers() }),
);
export default (tc) => law(tc.draw(gs.arrays(job)), tc.draw(options));
