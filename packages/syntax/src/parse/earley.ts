// Drives nearley over tokens that are already read.
import nearley from "nearley";
import { type Entry, PHRASES } from "./grammar.js";
import type { Token } from "./lexer.js";
import { rulesBefore } from "./lookahead.js";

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

/** `before` hears of each token ahead of the predictions that are made for it. */
function replay(tokens: readonly Token[], before: (token: Token | undefined) => void): nearley.Lexer {
  let index = 0;
  before(tokens[0]);
  return {
    reset: () => {},
    next: () => {
      before(tokens[index + 1]);
      return tokens[index++];
    },
    save: () => ({}),
    formatError: () => "",
  } as unknown as nearley.Lexer;
}

function attempt(grammar: nearley.Grammar, lexer: nearley.Lexer): Parser {
  const parser = new Parser(grammar, { lexer });
  try {
    parser.feed("");
  } catch (error) {
    if (!parser.refused) throw error;
  }
  return parser;
}

/** The tokens must finish with the end token, so that a parse either succeeds or stops at a token. */
export function run<T>(entry: Entry<T>, tokens: readonly Token[]): { readonly built: T } | Stuck {
  const { grammar } = entry;
  const narrowed: nearley.Grammar = Object.create(grammar);
  const quick = attempt(
    narrowed,
    replay(tokens, (token) => {
      narrowed.byName = rulesBefore(token?.type ?? "", grammar);
    }),
  );
  if (!quick.refused) return { built: quick.results[0] };
  // An error lists all that could have come, so it needs every prediction.
  const parser = attempt(
    grammar,
    replay(tokens, () => {}),
  );
  const waiting = parser.table[parser.current].scannable;
  return {
    index: parser.current,
    tokenTypes: new Set(waiting.map(({ rule, dot }) => rule.symbols[dot].type)),
    phrases: new Set(waiting.flatMap(({ rule, dot }) => (dot === 0 && PHRASES.get(rule.name)) || [])),
  };
}
