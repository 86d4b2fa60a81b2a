import fc from "fast-check";
import { holds } from "./holds.mjs";

// Texts have several lines, many of them alike, and some that look like parts of a patch.
const line = fc.oneof(
  fc.constantFrom("", "a", "b", "c", "+a", "-a", "--- a", "@@", "\\"),
  fc.string(),
);
const text = fc.array(line, { maxLength: 20 }).map((lines) => lines.join("\n"));

export default fc.property(text, text, holds);
