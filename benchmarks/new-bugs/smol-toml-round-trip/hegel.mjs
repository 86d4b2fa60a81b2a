import * as gs from "@hegeldev/hegel/generators";
import { law } from "./law.ts";

const number = gs.floats({ allowNan: false, allowInfinity: false });
const table = (values) => gs.maps(gs.text(), values).map(Object.fromEntries);
const value = gs.recursive(gs.oneOf(gs.text(), number, gs.booleans()), (inner) =>
  gs.oneOf(gs.arrays(inner), table(inner)),
);
export default (tc) => law(tc.draw(table(value)));
