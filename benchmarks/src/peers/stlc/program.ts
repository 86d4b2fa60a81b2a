// The simply typed lambda calculus with de Bruijn indices.

export type Type =
  { readonly kind: "truth" } | { readonly kind: "arrow"; readonly from: Type; readonly to: Type };

export type Term =
  | { readonly kind: "lit"; readonly value: boolean }
  | { readonly kind: "index"; readonly n: number }
  | { readonly kind: "fun"; readonly type: Type; readonly body: Term }
  | { readonly kind: "call"; readonly callee: Term; readonly argument: Term };

export const truth: Type = { kind: "truth" };
export const arrow = (from: Type, to: Type): Type => ({ kind: "arrow", from, to });
export const lit = (value: boolean): Term => ({ kind: "lit", value });
export const index = (n: number): Term => ({ kind: "index", n });
export const fun = (type: Type, body: Term): Term => ({ kind: "fun", type, body });
export const call = (callee: Term, argument: Term): Term => ({ kind: "call", callee, argument });

export const sameType = (a: Type | undefined, b: Type | undefined): boolean =>
  a?.kind === "arrow" && b?.kind === "arrow"
    ? sameType(a.from, b.from) && sameType(a.to, b.to)
    : a?.kind === b?.kind;

function sameTerm(a: Term, b: Term): boolean {
  switch (a.kind) {
    case "lit":
      return b.kind === "lit" && a.value === b.value;
    case "index":
      return b.kind === "index" && a.n === b.n;
    case "fun":
      return b.kind === "fun" && sameType(a.type, b.type) && sameTerm(a.body, b.body);
    case "call":
      return b.kind === "call" && sameTerm(a.callee, b.callee) && sameTerm(a.argument, b.argument);
  }
}

type Scope = { readonly type: Type; readonly outer: Scope } | null;

const bound = (n: number, scope: Scope): Type | undefined =>
  scope === null ? undefined : n === 0 ? scope.type : bound(n - 1, scope.outer);

export function typeOf(term: Term, scope: Scope = null): Type | undefined {
  switch (term.kind) {
    case "lit":
      return truth;
    case "index":
      return bound(term.n, scope);
    case "fun": {
      const result = typeOf(term.body, { type: term.type, outer: scope });
      return result && arrow(term.type, result);
    }
    case "call": {
      const callee = typeOf(term.callee, scope);
      return callee?.kind === "arrow" && sameType(typeOf(term.argument, scope), callee.from)
        ? callee.to
        : undefined;
    }
  }
}

/** Adds `by` to each index that points past `depth` binders. */
function lift(by: number, depth: number, term: Term): Term {
  switch (term.kind) {
    case "lit":
      return term;
    case "index":
      return term.n < depth ? term : index(term.n + by);
    case "fun":
      return fun(term.type, lift(by, depth + 1, term.body));
    case "call":
      return call(lift(by, depth, term.callee), lift(by, depth, term.argument));
  }
}

function replace(target: number, fresh: Term, term: Term): Term {
  switch (term.kind) {
    case "lit":
      return term;
    case "index":
      return term.n === target ? fresh : term;
    case "fun":
      return fun(term.type, replace(target + 1, lift(1, 0, fresh), term.body));
    case "call":
      return call(replace(target, fresh, term.callee), replace(target, fresh, term.argument));
  }
}

const beta = (body: Term, argument: Term): Term => lift(-1, 0, replace(0, lift(1, 0, argument), body));

/** Contracts every redex that the term shows, at once. */
export function reduce(term: Term): Term {
  if (term.kind === "fun") return fun(term.type, reduce(term.body));
  if (term.kind !== "call") return term;
  const { callee, argument } = term;
  return callee.kind === "fun"
    ? beta(reduce(callee.body), reduce(argument))
    : call(reduce(callee), reduce(argument));
}

export function normalise(rounds: number, term: Term): Term {
  const next = reduce(term);
  return rounds === 0 || sameTerm(next, term) ? term : normalise(rounds - 1, next);
}
