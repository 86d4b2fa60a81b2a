import { childrenOf, type Path, replaceAt, type Term } from "@pun-lang/syntax";
import { checkTerm, type Program, type Type } from "@pun-lang/types";
import { PRINTABLE } from "../input/code-points.js";
import { boolean, character, float, integer, span, string, variable } from "./syntax.js";
import { compareTerms } from "./term-order.js";

function* standIns(term: Term, parameters: readonly string[]): Generator<Term> {
  // Where `[]` is a string, it reads better as one.
  if (term.kind === "list" && term.items.length === 0) yield string("");
  yield* [integer(0), integer(1), boolean(false), boolean(true), ...parameters.map(variable)];
  yield* [{ kind: "list", items: [], span } as const, { kind: "leaf", span } as const];
  const children = childrenOf(term).map((child) => child.term);
  yield* children;
  for (const child of children) for (const grandchild of childrenOf(child)) yield grandchild.term;
  if (term.kind === "integer")
    yield* [term.value / 2n, -term.value, term.value - (term.value < 0n ? -1n : 1n)].map(integer);
  if (term.kind === "float")
    yield* [0, 1, Math.trunc(term.value), Number(term.value.toPrecision(1)), -term.value].map(float);
  if (term.kind === "character") yield* PRINTABLE.slice(0, 2).map(character);
  if (term.kind === "string") {
    const characters = Array.from(term.value);
    yield string("");
    for (const at of characters.keys())
      yield* [characters.toSpliced(at, 1), characters.with(at, "a")].map((one) => string(one.join("")));
  }
  // Any other term of these types may have a literal for its stand-in.
  if (children.length > 0) yield* [float(0), character(PRINTABLE[0])];
  if (term.kind === "list")
    for (const index of term.items.keys()) yield { ...term, items: term.items.toSpliced(index, 1) };
  if (term.kind === "let" && term.bindings.length > 1) {
    for (const index of term.bindings.keys()) yield { ...term, bindings: term.bindings.toSpliced(index, 1) };
  }
  if (term.kind === "if" && term.branches.length > 1) {
    const { branches } = term;
    yield { ...term, branches: branches.slice(0, -1), otherwise: branches[branches.length - 1].result };
    for (let count = term.branches.length >> 1; count > 0; count >>= 1) {
      for (let at = 0; at < term.branches.length; at += count)
        yield { ...term, branches: term.branches.toSpliced(at, count) };
    }
  }
}

/**
 * Lists simpler terms of the same type, from the outside in. The inside of a `rec` is left alone, since a change
 * there could make it loop.
 */
export function* simplerTerms(root: Term, program: Program, type: Type): Generator<Term> {
  const pending: { term: Term; path: Path; parameters: readonly string[] }[] = [
    { term: root, path: [], parameters: [] },
  ];
  for (const { term, path, parameters } of pending) {
    for (const standIn of standIns(term, parameters)) {
      if (compareTerms(standIn, term) >= 0) continue;
      const candidate = replaceAt(root, path, standIn);
      if (checkTerm(program, candidate, type).ok) yield candidate;
    }
    if (term.kind === "rec") continue;
    const inner =
      term.kind === "lambda" ? [...parameters, ...term.parameters.map(({ text }) => text)] : parameters;
    for (const child of childrenOf(term))
      pending.push({ term: child.term, path: [...path, ...child.path], parameters: inner });
  }
}
