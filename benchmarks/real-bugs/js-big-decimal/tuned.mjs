import fc from "fast-check";
import { holds } from "./holds.mjs";

// Numbers of every length.
const n = fc.oneof(fc.integer({ min: -10000, max: 10000 }), fc.integer(), fc.maxSafeInteger());

export default fc.property(n, fc.nat(10), fc.nat(10), holds);
