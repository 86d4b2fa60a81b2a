// The model of a finite map: a list of entries in key order. It is linked, as in the pun programs.

export type Pairs = { readonly key: number; readonly value: number; readonly rest: Pairs } | null;

export function put(key: number, value: number, pairs: Pairs): Pairs {
  if (pairs === null || key < pairs.key) return { key, value, rest: pairs };
  if (key === pairs.key) return { key, value, rest: pairs.rest };
  return { key: pairs.key, value: pairs.value, rest: put(key, value, pairs.rest) };
}

export function drop(key: number, pairs: Pairs): Pairs {
  if (pairs === null) return null;
  return key === pairs.key ? pairs.rest : { key: pairs.key, value: pairs.value, rest: drop(key, pairs.rest) };
}

export const putAll = (from: Pairs, into: Pairs): Pairs =>
  from === null ? into : put(from.key, from.value, putAll(from.rest, into));

export const equal = (a: Pairs, b: Pairs): boolean =>
  a === null || b === null ? a === b : a.key === b.key && a.value === b.value && equal(a.rest, b.rest);
