import fc from "fast-check";
import { holds } from "./holds.mjs";

// Fields are rich in the characters that delimit and quote.
const separator = fc.constantFrom(...",;:|\t ");
const unit = fc.oneof(
  separator,
  fc.constantFrom(...'"\r\n\\'),
  fc.string({ unit: "grapheme", maxLength: 1 }),
);
const rows = fc.array(fc.array(fc.string({ unit }), { minLength: 1 }));

export default fc.property(rows, fc.string({ unit: separator, minLength: 1, maxLength: 3 }), holds);
