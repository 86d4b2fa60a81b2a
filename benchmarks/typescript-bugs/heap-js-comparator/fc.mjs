import fc from "fast-check";
import { law } from "./law.ts";

export default fc.property(fc.array(fc.record({ name: fc.string() })), fc.func(fc.integer()), law);
