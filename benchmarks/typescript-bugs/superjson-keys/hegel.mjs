import * as gs from "@hegeldev/hegel/generators";
import { law } from "./law.ts";

const date = gs.datetimes().map((text) => new Date(`${text}Z`));
const leaf = gs.oneOf(
  gs.sampledFrom([null, undefined]),
  gs.booleans(),
  gs.floats(),
  gs.text(),
  gs.bigIntegers(),
  date,
);
const value = gs.recursive(leaf, (inner) =>
  gs.oneOf(
    gs.arrays(inner),
    gs.sets(inner),
    gs.maps(inner, inner),
    gs.maps(gs.text(), inner).map(Object.fromEntries),
  ),
);
export default (tc) => law(tc.draw(value));
