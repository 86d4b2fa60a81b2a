import * as gs from "@hegeldev/hegel/generators";
import { law } from "./law.ts";

const number = gs.floats({ allowNan: false, allowInfinity: false });
const op = gs.oneOf(
  gs.record({ kind: gs.just("insert"), range: gs.tuples(number, number) }),
  gs.record({ kind: gs.just("remove"), which: gs.integers() }),
  gs.record({ kind: gs.just("search"), range: gs.tuples(number, number) }),
);
export default (tc) => law(tc.draw(gs.arrays(op)));
