import * as gs from "@hegeldev/hegel/generators";
import { law } from "./law.ts";

const upTo = (top) => gs.sampledFrom([undefined, ...Array(top + 1).keys()]);
export default (tc) =>
  law(tc.draw(gs.binary()), tc.draw(gs.record({ level: upTo(9), mem: upTo(12) })));
