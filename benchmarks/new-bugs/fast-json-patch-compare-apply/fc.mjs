import fc from "fast-check";
import { law } from "./law.ts";

export default fc.property(
  fc.dictionary(fc.string(), fc.jsonValue()),
  fc.dictionary(fc.string(), fc.jsonValue()),
  law,
);
