import { type Int, int } from "@pun-lang/interpreter";
import { character, numberIn } from "@pun-lang/interpreter/internal";
import { childrenOf, replaceAt, type Term } from "@pun-lang/syntax";
import { PRINTABLE } from "../input/code-points.js";
import type { Input } from "../input/measure.js";
import { compareTerms } from "../input/term-order.js";
import { realise } from "../subject/realise.js";
import { shortFunctions } from "../terms/short.js";
import { simplerTerms } from "../terms/simplify.js";
import { character as characterTerm, integer } from "../terms/syntax.js";
import { lower } from "./integers.js";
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

const mapLeaves = (term: Term, change: (leaf: Term) => Term): Term =>
  childrenOf(term).reduce(
    (whole, child) => replaceAt(whole, child.path, mapLeaves(child.term, change)),
    change(term),
  );

/** Lowers a constant in the functions' terms together with the arguments that share it. */
export function shareConstants(state: Shrinking): void {
  const { subject } = state;
  if (!subject.shapes.some(({ holdsFunction }) => holdsFunction)) return;
  const changed = (from: Shrinking["best"], number: (one: Int) => Int, code = (one: number) => one): Input =>
    from.map(({ shape }, value) => {
      if (shape.kind === "integer") return number(value as Int);
      if (shape.kind === "character") return character(code(numberIn(value)));
      if (typeof value !== "function" || value.term === undefined) return value;
      const term = mapLeaves(value.term, (leaf) =>
        leaf.kind === "integer"
          ? integer(number(int.of(leaf.value)))
          : leaf.kind === "character"
            ? characterTerm(code(leaf.value.codePointAt(0) ?? 0))
            : leaf,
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
        lower(
          state,
          value,
          (to) => changed(from, (one) => (moves(one) ? int.add(one, int.subtract(to, value)) : one)),
          3,
        );
    }
  }
  for (const { shape, value } of state.best.parts) {
    if (shape.kind === "character")
      state.first(
        PRINTABLE.slice(0, 3).map((to) =>
          changed(
            state.best,
            (one) => one,
            (one) => (one === numberIn(value) ? to : one),
          ),
        ),
      );
  }
}
