import fc from "fast-check";
import { law } from "./law.ts";

export default fc.property(fc.string(), law);
