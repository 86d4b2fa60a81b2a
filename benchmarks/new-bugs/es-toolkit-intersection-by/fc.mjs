import fc from "fast-check";
import { law } from "./law.ts";

export default fc.property(
  fc.array(fc.double({ noNaN: true, noDefaultInfinity: true })),
  fc.array(fc.double({ noNaN: true, noDefaultInfinity: true })),
  fc.func(fc.double({ noNaN: true, noDefaultInfinity: true })),
  law,
);
