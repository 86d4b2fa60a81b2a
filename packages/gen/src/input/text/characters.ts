// A set of characters is a list of runs. No surrogate is ever generated, so only a set for half of a pair holds any.
import type { AST } from "@eslint-community/regexpp";
import { LAST_CODE_POINT } from "@pun-lang/interpreter/internal";
import { codesOf, FIRST_SURROGATE, isSurrogate, LAST_SURROGATE } from "../code-points.js";

/** The runs rise, and none touches the next. Each includes both of its ends. */
export type Characters = readonly (readonly [first: number, last: number])[];

export const FIRST_ASTRAL = 0x10000;

/** Counts the UTF-16 units of a character. */
export const unitsOf = (code: number): number => (code < FIRST_ASTRAL ? 1 : 2);

export function union(runs: Characters): Characters {
  const joined: [number, number][] = [];
  for (const [first, last] of runs.toSorted((a, b) => a[0] - b[0])) {
    const previous = joined.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else joined.push([first, last]);
  }
  return joined;
}

export function complement(runs: Characters): Characters {
  const gaps: [number, number][] = [];
  let next = 0;
  for (const [first, last] of union([...runs, [FIRST_SURROGATE, LAST_SURROGATE]])) {
    if (first > next) gaps.push([next, first - 1]);
    next = last + 1;
  }
  return next > LAST_CODE_POINT ? gaps : [...gaps, [next, LAST_CODE_POINT]];
}

export const ANY = complement([]);
export const LINE_ENDS = union(codesOf("\n\r\u2028\u2029").map((code) => [code, code]));

/** Gives the first member that is not below the code. */
export function memberFrom(set: Characters, code: number): number | undefined {
  let [low, high] = [0, set.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (set[middle][1] < code) low = middle + 1;
    else high = middle;
  }
  return low < set.length ? Math.max(code, set[low][0]) : undefined;
}

export const has = (set: Characters, code: number): boolean => memberFrom(set, code) === code;

export const upTo = (set: Characters, top: number): Characters =>
  set.filter(([first]) => first <= top).map(([first, last]) => [first, Math.min(last, top)]);

export const countOf = (set: Characters): number =>
  set.reduce((sum, [first, last]) => sum + last - first + 1, 0);

/** The place goes round the set, which must not be empty. */
export function memberAt(set: Characters, place: number): number {
  let left = place % countOf(set);
  let run = 0;
  for (; left > set[run][1] - set[run][0]; run++) left -= set[run][1] - set[run][0] + 1;
  return set[run][0] + left;
}

const scanned = new Map<string, Characters>();

/** Asks JavaScript's own engine, which alone knows the properties and the cases of its version of Unicode. */
export function scan(source: string, flags = "", last = LAST_CODE_POINT): Characters {
  const key = `${flags}/${source}`;
  const known = scanned.get(key);
  if (known) return known;
  const pattern = new RegExp(`(?:${source})+`, flags.includes("v") ? `g${flags}` : `gu${flags}`);
  const runs: [number, number][] = [];
  const block = new Array<number>(0x800);
  for (let start = 0; start <= last; start += block.length) {
    if (start === FIRST_SURROGATE) continue;
    for (let at = 0; at < block.length; at++) block[at] = start + at;
    const units = unitsOf(start);
    for (const { 0: text, index } of String.fromCodePoint.apply(null, block).matchAll(pattern))
      runs.push([start + index / units, start + (index + text.length) / units - 1]);
  }
  const set = union(runs);
  scanned.set(key, set);
  return set;
}

const ESCAPES = { digit: String.raw`\d`, word: String.raw`\w`, space: String.raw`\s` } as const;

/** Gives the characters that a part of a pattern matches, where case matters. */
export function charactersOf(node: AST.Node): Characters {
  if (node.type === "Character") return isSurrogate(node.value) ? [] : [[node.value, node.value]];
  if (node.type === "CharacterClassRange") return complement(complement([[node.min.value, node.max.value]]));
  if (node.type === "CharacterClass") {
    const members = union(node.elements.flatMap(charactersOf));
    return node.negate ? complement(members) : members;
  }
  if (node.type !== "CharacterSet" || node.kind === "property") return scan(node.raw);
  if (node.kind === "any") return complement(LINE_ENDS);
  const members = scan(ESCAPES[node.kind], "", node.kind === "space" ? FIRST_ASTRAL - 1 : 127);
  return node.negate ? complement(members) : members;
}

const LETTERS = codesOf("abcdefghijklmnopqrstuvwxyz");

/**
 * Gives the characters that a part of any regular expression matches, and the surrogates that it names. It is quick,
 * since it knows the cases of ASCII alone.
 */
export function looseCharactersOf(node: AST.Node, flags: string): Characters {
  if (node.type === "ExpressionCharacterClass" || (flags.includes("v") && /^(?:\[|\\p)/i.test(node.raw)))
    return scan(node.raw, "v");
  if (node.type === "CharacterClass") {
    const members = union(node.elements.flatMap((one) => looseCharactersOf(one, flags)));
    return node.negate ? complement(members) : members;
  }
  if (node.type === "CharacterSet")
    return node.kind === "any" && flags.includes("s") ? ANY : charactersOf(node);
  const ends = node.type === "CharacterClassRange" ? [node.min, node.max] : [node, node];
  const [first, last] = ends.map((end) => (end.type === "Character" ? end.value : 0));
  if (isSurrogate(first) && isSurrogate(last)) return [[first, last]];
  const members = charactersOf(node);
  const cased = LETTERS.filter(
    (code) => flags.includes("i") && (has(members, code) || has(members, code - 32)),
  );
  return union([
    ...members,
    ...cased.flatMap((code) => [code, code - 32]).map((code) => [code, code] as const),
  ]);
}
