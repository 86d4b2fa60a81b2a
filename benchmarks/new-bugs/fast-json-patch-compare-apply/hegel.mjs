import * as gs from "@hegeldev/hegel/generators";
import { law } from "./law.ts";

const number = gs.floats({ allowNan: false, allowInfinity: false });
const table = (values) => gs.maps(gs.text(), values).map(Object.fromEntries);
const json = gs.recursive(gs.oneOf(gs.none(), gs.booleans(), number, gs.text()), (inner) =>
  gs.oneOf(gs.arrays(inner), table(inner)),
);
export default (tc) => law(tc.draw(table(json)), tc.draw(table(json)));
