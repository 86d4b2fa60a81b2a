import fc from "fast-check";
import { holds } from "./holds.mjs";

export default fc.property(fc.string(), holds);
