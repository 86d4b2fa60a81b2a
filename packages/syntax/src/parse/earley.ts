// Drives nearley over tokens that are already read.
import nearley from "nearley";
import { PHRASES } from "./grammar.js";
import type { Token } from "./lexer.js";
import { buildValue, type Match, type Nonterminal, RULES } from "./rules.js";

/** Where the tokens stopped making sense, and what could have come instead. */
export interface Stuck {
  readonly index: number;
  readonly tokenTypes: ReadonlySet<string>;
  readonly phrases: ReadonlySet<string>;
}

/** nearley's declarations leave out its table. These are the items of one column that wait for a token. */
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

const grammars = new Map<string, nearley.Grammar>();

function grammarOf({ name }: Nonterminal<unknown>): nearley.Grammar {
  const grammar =
    grammars.get(name) ?? nearley.Grammar.fromCompiled({ ParserRules: RULES, ParserStart: name });
  grammars.set(name, grammar);
  return grammar;
}

/** nearley reads only a token's `type`, though its declarations ask for a `value`. */
function lexerOf(tokens: readonly Token[]): nearley.Lexer {
  let index = 0;
  return {
    next: () => tokens[index++] as unknown as nearley.Token | undefined,
    reset: () => {},
    save: () => ({}),
    formatError: () => "",
  };
}

function stuckAt({ table, current }: Parser): Stuck {
  const waiting = table[current].scannable;
  return {
    index: current,
    tokenTypes: new Set(waiting.map(({ rule, dot }) => rule.symbols[dot].type)),
    phrases: new Set(waiting.flatMap(({ rule, dot }) => (dot === 0 && PHRASES.get(rule.name)) || [])),
  };
}

/**
 * The tokens must finish with the end token, so that a parse either succeeds or stops at a token. The grammar is
 * unambiguous, so there is one reading.
 */
export function run<T>(start: Nonterminal<T>, tokens: readonly Token[]): { readonly readings: T[] } | Stuck {
  const parser = new Parser(grammarOf(start), { lexer: lexerOf(tokens) });
  try {
    parser.feed("");
  } catch (error) {
    if (parser.refused) return stuckAt(parser);
    throw error;
  }
  return { readings: parser.results.map((match: Match) => buildValue(match) as T) };
}
