import { realise } from "../terms/realise.js";
import { shortFunctions } from "../terms/short.js";
import { compareTerms, simplerTerms } from "../terms/simplify.js";
import type { Shrinking } from "./state.js";

/** Tries the shortest lambdas in a function's place, and then the function's own term with parts cut out. */
export function shortenFunctions(state: Shrinking): void {
  const { subject } = state;
  state.eachPart(function* (part, from) {
    const { value, shape } = part;
    const present = typeof value === "function" ? value.term : undefined;
    if (present === undefined) return;
    const short = shortFunctions(shape, subject.vocabulary).filter((term) => compareTerms(term, present) < 0);
    for (const terms of [short, simplerTerms(present, subject.program, shape.type)]) {
      for (const term of terms) {
        const shorter = realise(subject, term, shape);
        yield shorter === undefined ? undefined : from.with(part, shorter);
      }
    }
  });
}
