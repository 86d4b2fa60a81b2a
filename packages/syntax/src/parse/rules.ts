// A typed way to write nearley's rules, so that the compiler checks what each rule builds.
import type nearley from "nearley";
import type { Token } from "./lexer.js";

/** A string stands for a token of that type. */
type Part = string | Nonterminal<unknown>;
type Built<Parts extends readonly Part[]> = {
  [Index in keyof Parts]: Parts[Index] extends Nonterminal<infer T> ? T : Token;
};

/** A list that grows at its end, in constant time. */
export type Snoc<T> = { readonly before: Snoc<T>; readonly last: T } | undefined;

export function toArray<T>(list: Snoc<T>): T[] {
  const items: T[] = [];
  for (let rest = list; rest; rest = rest.before) items.push(rest.last);
  return items.reverse();
}

/**
 * A rule that has matched. nearley completes a rule wherever it could end, such as after each token of an arm's body.
 * To build a value each time would take quadratic time, so only the matches of a finished parse are built.
 */
export class Match {
  value: unknown;

  constructor(
    readonly build: (...parts: unknown[]) => unknown,
    readonly parts: readonly (Match | Token)[],
  ) {}
}

/** Builds the innermost matches first. It cannot recurse, since the matches of a list nest as deep as it is long. */
export function buildValue(whole: Match): unknown {
  const matches = [whole];
  for (const { parts } of matches) for (const part of parts) if (part instanceof Match) matches.push(part);
  for (const match of matches.reverse())
    match.value = match.build(...match.parts.map((part) => (part instanceof Match ? part.value : part)));
  return whole.value;
}

export const RULES: nearley.ParserRule[] = [];

export class Nonterminal<T> {
  declare readonly builds: T;
  constructor(readonly name: string) {}

  /** Adds a rule for this nonterminal. */
  is<const Parts extends readonly Part[]>(parts: Parts, build: (...parts: Built<Parts>) => T): void {
    RULES.push({
      name: this.name,
      symbols: parts.map((part) => (typeof part === "string" ? { type: part } : part.name)),
      postprocess: (matched: Match["parts"]) => new Match(build as Match["build"], matched),
    });
  }
}

/** Any number of items. Left-recursive, as is every list here: right recursion takes quadratic time. */
export function many<T>(item: Nonterminal<T>): Nonterminal<Snoc<T>> {
  const list = new Nonterminal<Snoc<T>>(`${item.name}*`);
  list.is([], () => undefined);
  list.is([list, item], (before, last) => ({ before, last }));
  return list;
}

/** One item or more, with a separator between them. */
export function separated<T>(item: Nonterminal<T>, separator: string): Nonterminal<Snoc<T>> {
  const list = new Nonterminal<Snoc<T>>(`${item.name}${separator}…`);
  list.is([item], (last) => ({ before: undefined, last }));
  list.is([list, separator, item], (before, _, last) => ({ before, last }));
  return list;
}
