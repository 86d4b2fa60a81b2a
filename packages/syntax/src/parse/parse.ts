import type { Declaration, Module, Term, TypeExpression } from "../ast.js";
import { type Diagnostic, errorAt } from "../diagnostic.js";
import {
  MAX_DECLARATION_TOKENS,
  MAX_LITERAL_DIGITS,
  MAX_NESTING,
  MAX_SOURCE_LENGTH,
  MAX_SOURCE_TOKENS,
  MAX_SYNTAX_ERRORS,
} from "../limits.js";
import { join, type Source, type Span } from "../source.js";
import { run } from "./earley.js";
import { explain, foreignComment, missingStop } from "./explain.js";
import { DECLARATION, END, TERM, TYPE } from "./grammar.js";
import { CLOSING, OPENING } from "./heads.js";
import { endCases } from "./layout.js";
import { type Lexed, lex, type Token } from "./lexer.js";
import { literalError } from "./literals.js";
import { reusing } from "./reuse.js";
import type { Nonterminal } from "./rules.js";
import { seal } from "./seal.js";
import { namesIn, type Piece, split } from "./split.js";

/** A value, or the errors that stood in its way. */
export type Result<T> =
  | { readonly ok: true; readonly value: T }
  | { readonly ok: false; readonly diagnostics: readonly Diagnostic[] };

const refuse = (diagnostic: Diagnostic): Result<never> => ({ ok: false, diagnostics: [diagnostic] });
const count = (limit: number): string => String(limit).replace(/\B(?=(\d{3})+$)/g, ",");

function tooDeep(span: Span): Diagnostic {
  const title = `This is nested more than ${count(MAX_NESTING)} deep`;
  return errorAt(span, title, "the limit is passed here", "Move the inner part to a definition of its own.");
}

function pastLimit(tokens: readonly Token[], whole: string): Diagnostic | undefined {
  let depth = 0;
  for (const [index, { type, text, span }] of tokens.entries()) {
    if (OPENING.has(type)) depth++;
    if (CLOSING.has(type)) depth--;
    if (depth > MAX_NESTING) return tooDeep(span);
    if (type === "integer" && text.length > MAX_LITERAL_DIGITS) {
      return errorAt(span, `This integer has more than ${count(MAX_LITERAL_DIGITS)} digits`);
    }
    if (index === MAX_DECLARATION_TOKENS) {
      const title = `This ${whole} has more than ${count(MAX_DECLARATION_TOKENS)} words and symbols`;
      return errorAt(span, title, "the limit is passed here", "Split it into several definitions.");
    }
  }
  return undefined;
}

function endAfter(source: Source, tokens: readonly Token[]): Token {
  const offset = tokens.at(-1)?.span.end ?? 0;
  return { type: END, text: "", span: { source, start: offset, end: offset }, column: 0, startsLine: false };
}

function build<T extends object>(
  entry: Nonterminal<T>,
  tokens: readonly Token[],
  end: Token,
  whole: string,
): Result<T> {
  const refusal = pastLimit(tokens, whole);
  if (refusal) return refuse(refusal);
  // An import holds no literal, so whatever is wrong with its quotes is about its path.
  for (const token of tokens[0]?.type === "import" ? [] : tokens) {
    const error = literalError(token);
    if (error) return refuse(error);
  }
  const laidOut = [...endCases(tokens), { ...end, type: END }];
  const result = run(entry, laidOut);
  if (!("readings" in result)) return refuse(explain(laidOut, result, whole));
  const [value] = result.readings;
  const deepest = seal(value);
  return deepest ? refuse(tooDeep(deepest)) : { ok: true, value };
}

function read(source: Source): Lexed & { readonly errors: Diagnostic[] } {
  const nothing = { tokens: [], comments: [], foreignComments: [] };
  if (source.text.length > MAX_SOURCE_LENGTH) {
    const title = `This text is longer than the limit of ${count(MAX_SOURCE_LENGTH)} characters`;
    return { ...nothing, errors: [errorAt({ source, start: 0, end: 0 }, title)] };
  }
  const lexed = lex(source);
  if (lexed.stoppedAt) {
    const title = `This text has more than ${count(MAX_SOURCE_TOKENS)} words and symbols`;
    return { ...nothing, errors: [errorAt(lexed.stoppedAt, title, "the limit is passed here")] };
  }
  const foreignComments = lexed.foreignComments.slice(0, MAX_SYNTAX_ERRORS);
  return { ...lexed, foreignComments, errors: foreignComments.map(foreignComment) };
}

function broken(piece: Piece, end: Token): Declaration {
  return Object.freeze({
    kind: "broken",
    names: Object.freeze(namesIn(piece)),
    span: Object.freeze(join((piece.tokens[0] ?? end).span, end.span)),
  });
}

/**
 * Reads every declaration that it can, and reports an error for each that it cannot. The module of an
 * `earlier` version of the text makes that quicker, and does not change the result.
 */
export function parse(
  source: Source,
  earlier?: Module,
): {
  readonly module: Module;
  readonly diagnostics: readonly Diagnostic[];
} {
  const { tokens, comments, foreignComments, errors } = read(source);
  // `x --y .` has its full stop inside what is reported as a comment.
  const hidesStop = ({ span }: Token): boolean =>
    foreignComments.some(({ start, end }) => start === span.end + 1 && source.text[end - 1] === ".");
  const declarations: Declaration[] = [];
  const reuse = earlier && reusing(earlier);
  let failures = 0;
  for (const piece of split(tokens)) {
    const end = piece.stop ?? endAfter(source, piece.tokens);
    if (failures >= MAX_SYNTAX_ERRORS) {
      declarations.push(broken(piece, end));
      continue;
    }
    const reused = piece.stop && reuse?.(join((piece.tokens[0] ?? end).span, end.span));
    if (reused) {
      declarations.push(reused);
      continue;
    }
    const result = build(DECLARATION, piece.tokens, end, "declaration");
    declarations.push(result.ok ? result.value : broken(piece, end));
    if (!result.ok) errors.push(...result.diagnostics);
    else if (!piece.stop && !hidesStop(end)) errors.push(missingStop(end.span));
    if (!result.ok || !piece.stop) failures++;
  }
  const module = {
    source,
    declarations: Object.freeze(declarations),
    comments: Object.freeze(comments.map((span) => Object.freeze(span))),
  };
  errors.sort((a, b) => a.labels[0].span.start - b.labels[0].span.start);
  return { module: Object.freeze(module), diagnostics: errors };
}

function parseLone<T extends object>(entry: Nonterminal<T>, source: Source, whole: string): Result<T> {
  const { tokens, errors } = read(source);
  if (errors.length > 0) return { ok: false, diagnostics: errors };
  // A closing full stop is not needed, but habit often adds one.
  const body = tokens.at(-1)?.type === "." ? tokens.slice(0, -1) : tokens;
  return build(entry, body, endAfter(source, body), whole);
}

export function parseTerm(source: Source): Result<Term> {
  return parseLone(TERM, source, "term");
}

export function parseType(source: Source): Result<TypeExpression> {
  return parseLone(TYPE, source, "type");
}
