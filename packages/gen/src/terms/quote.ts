import { fieldValues, type Value } from "@pun-lang/interpreter";
import { numberIn } from "@pun-lang/interpreter/internal";
import type { Term } from "@pun-lang/syntax";
import { CHAR, FLOAT } from "@pun-lang/types/internal";
import type { Shape } from "../input/shape.js";
import { boolean, character, float, integer, string } from "./syntax.js";
import type { Vocabulary } from "./vocabulary.js";

declare function structuredClone<T>(value: T): T;

/** Writes a term for a generated value. */
export function quote(value: Value, shape: Shape, vocabulary: Vocabulary): Term {
  if (typeof value === "boolean") return boolean(value);
  if (typeof value === "object" && value.tag.data === CHAR) return character(numberIn(value));
  if (typeof value === "object" && value.tag.data === FLOAT) return float(numberIn(value));
  if (typeof value === "object") {
    const { fields } = shape.variants[value.tag.index];
    if (shape.isString && fields.length === 0) return string("");
    return vocabulary.term(
      value.tag,
      fieldValues(value).map((one, at) => quote(one, fields[at], vocabulary)),
    );
  }
  if (typeof value !== "function") return integer(value);
  if (value.term === undefined) throw new Error("A function in an input has no term");
  // Tables are keyed by node, so a term that is used twice has to be two terms.
  return structuredClone(value.term);
}
