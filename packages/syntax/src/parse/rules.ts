// A typed way to write the grammar's rules, so that the compiler checks what each rule builds.
import type { Token } from "./lexer.js";

/** A string stands for a token of that type. */
type Part = string | Nonterminal<unknown>;
type Built<Parts extends readonly Part[]> = {
  [Index in keyof Parts]: Parts[Index] extends Nonterminal<infer T> ? T : Token;
};

/** A list that grows at its end, in constant time. Several stacks of the parser may share it. */
export type Snoc<T> = { readonly before: Snoc<T>; readonly last: T } | undefined;

export function toArray<T>(list: Snoc<T>): T[] {
  const items: T[] = [];
  for (let rest = list; rest; rest = rest.before) items.push(rest.last);
  return items.reverse();
}

export interface Rule {
  readonly id: number;
  /** Of its nonterminal. */
  readonly symbol: string;
  readonly symbols: readonly string[];
  readonly build: (...parts: unknown[]) => unknown;
}

/** A rule, and how many of its symbols have matched. */
export interface Item {
  readonly rule: Rule;
  readonly matched: number;
}

const starts = new Map<string, Item[]>();
let ruleCount = 0;

/** The start of each of a symbol's rules. A token's type has none. */
export const startsOf = (symbol: string): readonly Item[] => starts.get(symbol) ?? [];

export class Nonterminal<T> {
  declare readonly builds: T;
  /** Unlike the name, it is never a token's type too. */
  readonly symbol: string;

  constructor(readonly name: string) {
    this.symbol = `<${name}>`;
  }

  /** Adds a rule for this nonterminal. */
  is<const Parts extends readonly Part[]>(parts: Parts, build: (...parts: Built<Parts>) => T): void {
    const { symbol } = this;
    const symbols = parts.map((part) => (typeof part === "string" ? part : part.symbol));
    const rule = { id: ruleCount++, symbol, symbols, build: build as Rule["build"] };
    starts.set(symbol, startsOf(symbol).concat({ rule, matched: 0 }));
  }
}

/** Any number of items. Left-recursive, as is every list here: the parser recurses over a chain of reductions. */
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
