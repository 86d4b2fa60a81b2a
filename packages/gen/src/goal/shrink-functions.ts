import { type Int, int } from "@pun-lang/interpreter";
import { childrenOf, replaceAt, type Term } from "@pun-lang/syntax";
import type { Input } from "../input/measure.js";
import { lower } from "../shrink/integers.js";
import type { Shrinking, Trying } from "../shrink/state.js";
import { typed } from "../terms/shapes.js";
import { shortFunctions } from "../terms/short.js";
import { simplerTerms } from "../terms/simplify.js";
import { integer } from "../terms/syntax.js";
import { compareTerms } from "../terms/term-order.js";
import { realise } from "./realise.js";
import type { Subject } from "./subject.js";

/** Tries the shortest lambdas in a function's place, and then the function's own term with parts cut out. */
function* shortenFunctions(subject: Subject, state: Shrinking): Trying {
  yield* state.eachPart(function* (part, from) {
    const { value } = part;
    const shape = typed(part.shape);
    const present = typeof value === "function" ? value.term : undefined;
    if (present === undefined) return;
    const short = shortFunctions(shape, subject).filter((term) => compareTerms(term, present) < 0);
    for (const terms of [short, simplerTerms(present, subject.program, shape.type)]) {
      for (const term of terms) {
        const shorter = realise(subject, term, shape);
        if (shorter !== undefined) yield from.with(part, shorter);
      }
    }
  });
}

const mapLeaves = (term: Term, change: (leaf: Term) => Term): Term =>
  childrenOf(term).reduce(
    (whole, child) => replaceAt(whole, child.path, mapLeaves(child.term, change)),
    change(term),
  );

const integersIn = (term: Term): Int[] =>
  term.kind === "integer" ? [int.of(term.value)] : childrenOf(term).flatMap((one) => integersIn(one.term));

/** Lowers an argument or a function's constant, together with all of either kind that lie beside it or beyond. */
function* shareConstants(subject: Subject, state: Shrinking): Trying {
  const changed = (from: Shrinking["best"], change: (one: Int) => Int): Input =>
    from.map(({ shape }, value) => {
      if (shape.kind === "integer") return change(value as Int);
      if (typeof value !== "function" || value.term === undefined) return value;
      const term = mapLeaves(value.term, (leaf) =>
        leaf.kind === "integer" ? integer(change(int.of(leaf.value))) : leaf,
      );
      return realise(subject, term, shape) ?? value;
    });
  const terms = state.best.parts.flatMap(({ value }) => (typeof value === "function" && value.term) || []);
  for (const value of new Set([...state.best.integers, ...terms.flatMap(integersIn)])) {
    const from = state.best;
    const moves = (one: Int): boolean =>
      value > 0 ? one >= int.subtract(value, 1) : one <= int.add(value, 1);
    const build = (to: Int): Input =>
      changed(from, (one) => (moves(one) ? int.add(one, int.subtract(to, value)) : one));
    yield* lower(state, value, build, 3);
  }
}

export function* shrinkFunctions(subject: Subject, state: Shrinking): Trying {
  if (!subject.shapes.some(({ holdsFunction }) => holdsFunction)) return;
  yield* shortenFunctions(subject, state);
  yield* shareConstants(subject, state);
}
