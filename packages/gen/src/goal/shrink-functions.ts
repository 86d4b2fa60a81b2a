import { type Int, int } from "@pun-lang/interpreter";
import { childrenOf, replaceAt, type Term } from "@pun-lang/syntax";
import type { Input } from "../input/measure.js";
import { compareTerms } from "../input/term-order.js";
import { lower } from "../shrink/integers.js";
import type { Shrinking, Trying } from "../shrink/state.js";
import { shortFunctions } from "../terms/short.js";
import { simplerTerms } from "../terms/simplify.js";
import { integer } from "../terms/syntax.js";
import { realise } from "./realise.js";
import type { Subject } from "./subject.js";

/** Tries the shortest lambdas in a function's place, and then the function's own term with parts cut out. */
function* shortenFunctions(subject: Subject, state: Shrinking): Trying {
  yield* state.eachPart(function* (part, from) {
    const { value, shape } = part;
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

/** Lowers a constant in the functions' terms together with the arguments that share it. */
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
  for (const value of new Set(state.best.integers)) {
    // With the integers that equal it, and with those beside and beyond it too.
    const reaches = [
      (one: Int) => one === value,
      (one: Int) => (value > 0 ? one >= int.subtract(value, 1) : one <= int.add(value, 1)),
    ];
    for (const moves of reaches) {
      const from = state.best;
      if (from.integers.includes(value))
        yield* lower(
          state,
          value,
          (to) => changed(from, (one) => (moves(one) ? int.add(one, int.subtract(to, value)) : one)),
          3,
        );
    }
  }
}

export function* shrinkFunctions(subject: Subject, state: Shrinking): Trying {
  if (!subject.shapes.some(({ holdsFunction }) => holdsFunction)) return;
  yield* shortenFunctions(subject, state);
  yield* shareConstants(subject, state);
}
