import fc from "fast-check";
import { holds } from "./holds.mjs";

export default fc.property(fc.array(fc.array(fc.string())), fc.string(), (rows, delimiter) => {
  fc.pre(rows.every((row) => row.length > 0) && /^[^"\r\n]+$/.test(delimiter));
  return holds(rows, delimiter);
});
