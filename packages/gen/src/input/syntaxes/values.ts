// Nearly every syntax has names, numbers and quoted texts, and spells them in much the same way.
import { oneOf, type Syntax, seldom } from "./syntax.js";

const { raw } = String;

export type ValueKind = "value" | "number" | "quoted" | "bare";

/** This is no format of its own. It serves the formats that pun does not know. */
export const VALUES: Syntax = {
  starts: [],
  rules: {
    value: "<word>|<decimal>|<quoted>",
    // Programs print very large and very small numbers with an exponent, and cannot hold every digit of a long one.
    number: oneOf(
      "<decimal>",
      raw`-?0|<int>\.0{0,2}|\+<int>`,
      raw`-?0?\.(0|0{3}|0{7})<int>|[1-9](0{3}|0{9}|0{16}|0{21})`,
    ),
    quoted: seldom('"<bare>"', "'<bare>'", 4),
    bare: raw`<word>|<word>?(<any>|<mark>| |\\(<mark>|[bfnrt0]|u00<hexit>{2}))<word>?`,
  },
};
