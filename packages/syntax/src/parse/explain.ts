// Turns the place where a parse stopped into an error in the language's own words.
import { type Diagnostic, errorAt, type Label } from "../diagnostic.js";
import type { Span } from "../source.js";
import type { Stuck } from "./earley.js";
import { END } from "./grammar.js";
import { hintFor } from "./hints/hints.js";
import { END_OF_CASE } from "./layout.js";
import { KEYWORDS, type Token } from "./lexer.js";

/** For each token that finishes a construct, the tokens that can have started it. */
const STARTED_BY: ReadonlyMap<string, readonly string[]> = new Map([
  [")", ["("]],
  ["]", ["[", "fields["]],
  ["}", ["{", "fields{"]],
  ["then", ["if"]],
  ["else", ["if"]],
  ["of", ["case"]],
  ["in", ["let"]],
]);

const PUNCTUATION = ["=", ":", "->", ".", ";", "|", ",", ...STARTED_BY.keys()];

function either(choices: readonly string[]): string {
  return choices.length < 2 ? choices.join("") : `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
}

/** What is needed to go on. What could merely be added, such as a further argument, is left out. */
function expectation(
  { index, tokenTypes, phrases }: Stuck,
  previous: Token | undefined,
  whole: string,
): string {
  if (index === 0 && whole === "declaration") return "a declaration";
  // An annotation can follow any term or pattern in parentheses.
  const isNeeded = (type: string): boolean => tokenTypes.has(type) && !(type === ":" && tokenTypes.has(")"));
  const choices = PUNCTUATION.filter(isNeeded).map((type) => `\`${type}\``);
  if (tokenTypes.has(END)) choices.push(whole === "declaration" ? "`.`" : `the end of the ${whole}`);
  if (tokenTypes.has(END_OF_CASE)) choices.push("the end of the `case`");
  const phrase = phrases.has("a term") ? "a term" : [...phrases][0];
  const justOpened = previous?.type === "(" || previous?.type === "[";
  if (phrase !== undefined && (choices.length === 0 || justOpened)) return phrase;
  if (tokenTypes.has("+") && (tokenTypes.has(END) || tokenTypes.has(END_OF_CASE)))
    choices.unshift("an operator");
  if (choices.length > 0) return either(choices);
  if (tokenTypes.has("capital")) return "a name that starts with a capital";
  if (tokenTypes.has("label")) return "a field's name";
  if (tokenTypes.has("as")) return "`as`";
  if (tokenTypes.has("path")) return "a path in double quotes";
  return tokenTypes.has("name") ? "a name" : "an integer";
}

function describe(token: Token, whole: string): string {
  if (token.type === END && token.text === "") return `the end of the ${whole}`;
  if (/^[\p{C}\p{M}]$/u.test(token.text)) {
    return `the character U+${token.text.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
  }
  if (token.text === "`") return "a backtick";
  const text = token.text.length > 40 ? `${token.text.slice(0, 40)}…` : token.text;
  return `${KEYWORDS.has(token.type) ? "the keyword " : ""}\`${text.replace(/\p{C}/gu, "\uFFFD")}\``;
}

/** Points at the start of the construct that is still open. */
function unfinished(before: readonly Token[], { tokenTypes }: Stuck): Label[] {
  if (tokenTypes.has("let")) return [];
  for (const [closer, openers] of STARTED_BY) {
    if (!tokenTypes.has(closer)) continue;
    let depth = 0;
    const opener = before.findLast(({ type }) => {
      if (type === closer) depth++;
      return openers.includes(type) && depth-- === 0;
    });
    if (opener) return [{ span: opener.span, message: `this \`${opener.text}\` has no \`${closer}\` yet` }];
  }
  return [];
}

/** `whole` names what was being read: "declaration", "term" or "type". */
export function explain(tokens: readonly Token[], stuck: Stuck, whole: string): Diagnostic {
  const written = (token: Token): boolean => token.type !== END_OF_CASE;
  const before = tokens.slice(0, stuck.index).filter(written);
  const [found, ...after] = tokens.slice(stuck.index).filter(written);
  const expected = expectation(stuck, before.at(-1), whole);
  const opener = unfinished(before, stuck);
  const expects = (type: string): boolean => stuck.tokenTypes.has(type);
  const hint = hintFor({ before, found, after, expects });
  const endsEarly = found.type === "." && (expects(END) || expects(END_OF_CASE));
  return {
    severity: "error",
    title: endsEarly
      ? `This \`.\` ends the ${whole}, but more follows it`
      : `Expected ${expected}, but found ${describe(found, whole)}`,
    labels: [{ span: found.span, message: "" }, ...(hint === undefined ? opener : [])],
    hint,
  };
}

export function missingStop(span: Span): Diagnostic {
  return errorAt(
    span,
    "This declaration has no `.` at its end",
    "expected `.` here",
    "Every declaration ends with a full stop.",
  );
}

export function foreignComment(span: Span): Diagnostic {
  const opener = /^(--|#|\/\*|\{-|\(\*)/.exec(span.source.text.slice(span.start, span.start + 2))?.[0];
  return errorAt(
    span,
    `\`${opener}\` does not start a comment`,
    "",
    "A comment starts with `//` and ends with its line.",
  );
}
