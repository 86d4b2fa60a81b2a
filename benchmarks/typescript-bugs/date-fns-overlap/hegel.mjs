import * as gs from "@hegeldev/hegel/generators";
import { law } from "./law.ts";

const date = gs.datetimes().map((text) => new Date(`${text}Z`));
const interval = gs.record({ start: date, end: date });
const options = gs.oneOf(gs.just({}), gs.record({ inclusive: gs.booleans() }));
export default (tc) => law(tc.draw(interval), tc.draw(interval), tc.draw(options));
