import * as gs from "@hegeldev/hegel/generators";
import { law } from "./law.ts";

const number = gs.floats({ allowNan: false, allowInfinity: false });
const op = gs.oneOf(
  gs.record({ kind: gs.just("push"), value: number }),
  gs.record({ kind: gs.just("pop") }),
  gs.record({ kind: gs.just("unshift"), value: number }),
  gs.record({ kind: gs.just("shift") }),
  gs.record({ kind: gs.just("set"), index: gs.integers(), value: number }),
  gs.record({ kind: gs.just("insert"), index: gs.integers(), value: number }),
  gs.record({ kind: gs.just("delete"), index: gs.integers() }),
  gs.record({ kind: gs.just("slice"), begin: gs.integers(), end: gs.integers() }),
  gs.record({ kind: gs.just("setSize"), size: gs.integers() }),
);
export default (tc) => law(tc.draw(gs.arrays(number)), tc.draw(gs.arrays(op)));
