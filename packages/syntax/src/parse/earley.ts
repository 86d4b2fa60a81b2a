// Drives nearley over tokens that are already read.
import nearley from "nearley";
import { type Entry, PHRASES } from "./grammar.js";
import type { Token } from "./lexer.js";

/** Where the tokens stopped making sense, and what could have come instead. */
export interface Stuck {
  readonly index: number;
  readonly tokenTypes: ReadonlySet<string>;
  readonly phrases: ReadonlySet<string>;
}

/** The part of nearley's table that its declarations leave out. */
interface Column {
  readonly scannable: readonly {
    readonly dot: number;
    readonly rule: { readonly name: string; readonly symbols: readonly { readonly type: string }[] };
  }[];
}

class Parser extends nearley.Parser {
  declare readonly table: readonly Column[];
  refused = false;

  /** nearley's own message is slow to build, and can overflow the stack. */
  reportError(): string {
    this.refused = true;
    return "";
  }
}

function replay(tokens: readonly Token[]): nearley.Lexer {
  let index = 0;
  return {
    reset: () => {},
    next: () => tokens[index++],
    save: () => ({}),
    formatError: () => "",
  } as unknown as nearley.Lexer;
}

/** The tokens must finish with the end token, so that a parse either succeeds or stops at a token. */
export function run<T>(entry: Entry<T>, tokens: readonly Token[]): { readonly built: T } | Stuck {
  const parser = new Parser(entry.grammar, { lexer: replay(tokens) });
  try {
    return { built: parser.feed("").results[0] };
  } catch (error) {
    if (!parser.refused) throw error;
  }
  const waiting = parser.table[parser.current].scannable;
  return {
    index: parser.current,
    tokenTypes: new Set(waiting.map(({ rule, dot }) => rule.symbols[dot].type)),
    phrases: new Set(waiting.flatMap(({ rule, dot }) => (dot === 0 && PHRASES.get(rule.name)) || [])),
  };
}
