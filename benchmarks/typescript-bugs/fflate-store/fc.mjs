import fc from "fast-check";
import { law } from "./law.ts";

const upTo = (top) => fc.constantFrom(...Array(top + 1).keys());
export default fc.property(
  fc.uint8Array(),
  fc.record({ level: upTo(9), mem: upTo(12) }, { requiredKeys: [] }),
  law,
);
