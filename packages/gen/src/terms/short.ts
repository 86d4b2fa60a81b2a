import { printTerm, type Term } from "@pun-lang/syntax";
import { Random } from "../input/random.js";
import type { Tools } from "./context.js";
import { generateTerm } from "./rules.js";
import type { TypedShape } from "./shapes.js";
import { compareTerms } from "./term-order.js";

/** This many terms are drawn for each function type. */
const DRAWN = 300;

/** Only this many of the simplest are kept. */
const KEPT = 40;

const known = new WeakMap<TypedShape, Term[]>();

/** Lists short lambdas of a function type, simplest first. There are so few that drawing finds nearly all. */
export function shortFunctions(shape: TypedShape, tools: Pick<Tools, "universe" | "vocabulary">): Term[] {
  if (!known.has(shape)) {
    const random = new Random("");
    const terms = Array.from({ length: DRAWN }, (_, at) =>
      generateTerm(shape, at % 2, random, tools, [0, 1]),
    );
    const distinct = new Map(terms.map((term) => [printTerm(term), term]));
    known.set(shape, [...distinct.values()].sort(compareTerms).slice(0, KEPT));
  }
  return known.get(shape) ?? [];
}
