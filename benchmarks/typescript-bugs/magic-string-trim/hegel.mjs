import * as gs from "@hegeldev/hegel/generators";
import { law } from "./law.ts";

const edit = gs.oneOf(
  gs.record({
    op: gs.sampledFrom(["overwrite", "update"]),
    args: gs.tuples(gs.integers(), gs.integers(), gs.text()),
  }),
  gs.record({ op: gs.just("remove"), args: gs.tuples(gs.integers(), gs.integers()) }),
);
export default (tc) => law(tc.draw(gs.text()), tc.draw(gs.arrays(edit)));
