import moo from "moo";
import { MAX_SOURCE_TOKENS } from "../limits.js";
import { columnsOf, type Source, type Span } from "../source.js";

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

const LETTER = String.raw`(?:(?!λ)[\p{L}\p{M}\p{Nd}_'])`;
const REST_OF_NAME = `${LETTER}*(?:-${LETTER}+)*`;

/** A block comment stops short at another's opening, so that many unclosed ones take linear time. */
const block = (open: string, close: string): string =>
  String.raw`${open}(?:(?!${open})[\s\S]){0,4000}?${close}`;

const FOREIGN_COMMENTS = [
  // `a--b`, `--1` and `--(a)` are two minus signs.
  String.raw`(?:--(?=\s)|(?<![\p{L}\p{M}\p{Nd}_')\]])--(?![\d(])|#)[^\r\n]*`,
  block(String.raw`/\*`, String.raw`\*/`),
  block(String.raw`\{-`, String.raw`-\}`),
  block(String.raw`\(\*[\s*]`, String.raw`\*\)`),
];

const lexer = moo.compile({
  newline: { match: /\r\n?|\n/u, lineBreaks: true },
  space: /(?:[^\S\r\n]|[\u0085\u200B])+/u,
  comment: /\/\/[^\r\n]*/u,
  // Read whole, so that the words of another language's comment cause no further errors.
  foreignComment: {
    match: new RegExp(FOREIGN_COMMENTS.join("|"), "u"),
    lineBreaks: true,
  },
  integer: /~?[0-9]+/u,
  string: /"[^"\r\n]*"/u,
  symbol: /==>|[-−]>|==|!=|<=|>=|=\u0338|&&|\|\||::|\+\+|[-+*/%<>=\\.,;:|()[\]λ→≤≥≠−]/u,
  capital: new RegExp(String.raw`[\p{Lu}\p{Lt}]${REST_OF_NAME}`, "u"),
  name: new RegExp(String.raw`[\p{L}_]${REST_OF_NAME}`, "u"),
  unknown: { match: /[\s\S]/u, lineBreaks: true },
});

/** Brackets after a constructor hold its fields, and only other brackets can start a node. */
function classify(kind: string, text: string, previous: Token | undefined): string {
  if (kind === "symbol") {
    return text === "[" && previous?.type === "capital" ? "fields[" : (PLAIN_SPELLING.get(text) ?? text);
  }
  if (kind === "name" && (KEYWORDS.has(text) || (text === "node" && previous?.type === "["))) return text;
  return kind;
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
  for (const { type: kind = "unknown", text: raw, offset } of lexer.reset(source.text)) {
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
        const text = kind === "string" ? raw : raw.normalize("NFC");
        tokens.push({ type: classify(kind, text, tokens.at(-1)), text, span, column, startsLine });
        column += columnsOf(text);
        startsLine = false;
      }
      if (tokens.length + comments.length + foreignComments.length > MAX_SOURCE_TOKENS) {
        return { tokens, comments, foreignComments, stoppedAt: span };
      }
    }
  }
  return { tokens, comments, foreignComments };
}
