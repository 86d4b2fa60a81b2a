import * as gs from "@hegeldev/hegel/generators";
import { law } from "./law.ts";

const query = gs.maps(gs.text(), gs.oneOf(gs.text(), gs.arrays(gs.text()))).map(Object.fromEntries);
const formats = ["none", "bracket", "index", "comma", "separator", "colon-list-separator"];
export default (tc) => law(tc.draw(query), tc.draw(gs.sampledFrom(formats)));
