import * as gs from "@hegeldev/hegel/generators";
import { law } from "./law.ts";

export default (tc) => law(tc.draw(gs.text()));
