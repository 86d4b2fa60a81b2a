// This file gives the order of simplicity on characters, and says which of them are generated.

export const codesOf = (text: string): number[] =>
  Array.from(text, (character) => character.codePointAt(0) ?? 0);

const between = (first: string, last: string): number[] =>
  Array.from({ length: last.charCodeAt(0) - first.charCodeAt(0) + 1 }, (_, at) => first.charCodeAt(0) + at);

/** Printable ASCII comes in this order, simplest first. All other characters follow, by code. */
export const PRINTABLE: readonly number[] = [
  ...new Set([...between("a", "z"), ...between("A", "Z"), ...between("0", "9"), ...between(" ", "~")]),
];

const RANKS = new Map(PRINTABLE.map((code, rank) => [code, rank]));

export const rankOf = (code: number): number => RANKS.get(code) ?? PRINTABLE.length + code;

export const FIRST_SURROGATE = 0xd800;
export const LAST_SURROGATE = 0xdfff;

export const isSurrogate = (code: number): boolean => code >= FIRST_SURROGATE && code <= LAST_SURROGATE;
