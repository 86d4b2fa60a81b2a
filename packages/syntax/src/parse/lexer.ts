import moo from "moo";
import { MAX_SOURCE_TOKENS } from "../limits.js";
import { columnsOf, type Source, type Span } from "../source.js";
import { classifyInContext } from "./context.js";
import { endOfQuoted } from "./literals.js";

export interface Token {
  /** A keyword or symbol in its plain spelling, or one of the lexer's or the layout's classes. */
  readonly type: string;
  readonly text: string;
  readonly span: Span;
  /** For the layout rule. Tab stops are eight columns apart. */
  readonly column: number;
  readonly startsLine: boolean;
}

export const KEYWORDS: ReadonlySet<string> = new Set(
  "property data import if then else case of let in rec true false leaf unit".split(" "),
);

const PLAIN_SPELLING: ReadonlyMap<string, string> = new Map(
  Object.entries({ λ: "\\", "→": "->", "≤": "<=", "≥": ">=", "≠": "!=", "−": "-", "−>": "->" }),
);

/** What stands between a regular expression's brackets for each kind of character in a name. */
interface Alphabet {
  readonly letter: string;
  readonly capital: string;
  readonly inner: string;
}

const UNICODE: Alphabet = { letter: "\\p{L}", capital: "\\p{Lu}\\p{Lt}", inner: "\\p{L}\\p{M}\\p{Nd}" };
const ASCII: Alphabet = { letter: "A-Za-z", capital: "A-Z", inner: "A-Za-z0-9" };

/** A block comment stops short at another's opening, so that many unclosed ones take linear time. */
const block = (open: string, close: string): string =>
  String.raw`${open}(?:(?!${open})[\s\S]){0,4000}?${close}`;

const SYMBOLS = "==>|[-−]>|==|!=|<=|>=|=\u0338|&&|[|]{2}|::|[+]{2}|[.]{3}|[-+*/%<>=\\\\.,;:|()[\\]{}λ→≤≥≠−]";

function compile({ letter, capital, inner }: Alphabet): moo.Lexer {
  const inName = `(?:(?!λ)[${inner}_'])`;
  const restOfName = `${inName}*(?:-${inName}+)*`;
  const foreignComments = [
    // `a--b`, `--1` and `--(a)` are two minus signs.
    String.raw`(?:--(?=\s)|(?<![${inner}_')\]])--(?![\d(])|#)[^\r\n]*`,
    block(String.raw`/\*`, String.raw`\*/`),
    block(String.raw`\{-`, String.raw`-\}`),
    block(String.raw`\(\*[\s*]`, String.raw`\*\)`),
  ];
  return moo.compile({
    newline: { match: /\r\n?|\n/u, lineBreaks: true },
    space: /(?:[^\S\r\n]|[\u0085\u200B])+/u,
    comment: /\/\/[^\r\n]*/u,
    // Read whole, so that the words of another language's comment cause no further errors.
    foreignComment: {
      match: new RegExp(foreignComments.join("|"), "u"),
      lineBreaks: true,
    },
    float: /~?[0-9]+\.[0-9]+(?:[eE][-+]?[0-9]+)?/u,
    integer: /~?[0-9]+/u,
    // The rest is read by hand: whether it has escapes depends on the word before, and it may be very long.
    quote: /["']/u,
    symbol: new RegExp(SYMBOLS, "u"),
    capital: new RegExp(`[${capital}]${restOfName}`, "u"),
    name: new RegExp(`[${letter}_]${restOfName}`, "u"),
    unknown: { match: /[\s\S]/u, lineBreaks: true },
  });
}

const lexers = new Map<Alphabet, moo.Lexer>();

/** Unicode's classes take longer to compile than a usual file takes to parse. */
function lexerFor(text: string): moo.Lexer {
  const alphabet = /[^\t-~]/.test(text) ? UNICODE : ASCII;
  const lexer = lexers.get(alphabet) ?? compile(alphabet);
  lexers.set(alphabet, lexer);
  return lexer;
}

function classify(kind: string, text: string): string {
  if (kind === "symbol") return PLAIN_SPELLING.get(text) ?? text;
  return kind === "name" && KEYWORDS.has(text) ? text : kind;
}

const QUOTED: ReadonlySet<string> = new Set(["path", "string", "character", "unclosed"]);

/** A `path` follows `import`, and has no escapes. */
function quotedAt(text: string, start: number, afterImport: boolean): { kind: string; end: number } {
  const kind = text[start] === "'" ? "character" : afterImport ? "path" : "string";
  const { end, closed } = endOfQuoted(text, start, kind !== "path");
  return { kind: closed ? kind : "unclosed", end };
}

export interface Lexed {
  readonly tokens: readonly Token[];
  readonly comments: readonly Span[];
  readonly foreignComments: readonly Span[];
  readonly stoppedAt?: Span;
}

/** Stops as soon as there are more tokens and comments than the limit. */
export function lex(source: Source): Lexed {
  const tokens: Token[] = [];
  const comments: Span[] = [];
  const foreignComments: Span[] = [];
  let column = 0;
  let startsLine = true;
  let offset = 0;
  const lexer = lexerFor(source.text).reset(source.text);
  for (let match = lexer.next(); match; match = lexer.next()) {
    let { type: kind = "unknown", text: raw } = match;
    if (kind === "quote") {
      const quoted = quotedAt(source.text, offset, tokens.at(-1)?.type === "import");
      [kind, raw] = [quoted.kind, source.text.slice(offset, quoted.end)];
      lexer.reset(source.text.slice(quoted.end));
    }
    if (kind === "newline") {
      column = 0;
      startsLine = true;
    } else if (kind === "space") {
      for (const space of raw) column += space === "\t" ? 8 - (column % 8) : columnsOf(space);
    } else {
      const span = { source, start: offset, end: offset + raw.length };
      if (kind === "comment") comments.push(span);
      else if (kind === "foreignComment") foreignComments.push(span);
      else {
        const text = QUOTED.has(kind) ? raw : raw.normalize("NFC");
        tokens.push({ type: classify(kind, text), text, span, column, startsLine });
        column += columnsOf(text);
        startsLine = false;
      }
      if (tokens.length + comments.length + foreignComments.length > MAX_SOURCE_TOKENS) {
        return { tokens, comments, foreignComments, stoppedAt: span };
      }
    }
    offset += raw.length;
  }
  classifyInContext(tokens);
  return { tokens, comments, foreignComments };
}
