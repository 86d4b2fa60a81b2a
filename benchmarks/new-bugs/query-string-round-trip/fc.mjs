import fc from "fast-check";
import { law } from "./law.ts";

export default fc.property(
  fc.dictionary(fc.string(), fc.oneof(fc.string(), fc.array(fc.string()))),
  fc.constantFrom("none", "bracket", "index", "comma", "separator", "colon-list-separator"),
  law,
);
