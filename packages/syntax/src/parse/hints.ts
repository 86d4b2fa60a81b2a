// The common causes of syntax errors. The first one that fits gives the hint.
import { END } from "./grammar.js";
import { KEYWORDS, type Token } from "./lexer.js";

/** The tokens of a declaration, around the one that did not fit. */
export interface Scene {
  readonly before: readonly Token[];
  readonly found: Token;
  readonly after: readonly Token[];
  expects(tokenType: string): boolean;
}

const FOREIGN_SYMBOLS: ReadonlyMap<string, string> = new Map([
  ["/=", "Write `!=` for “not equal”."],
  ["<>", "Write `!=` for “not equal”."],
  ["===", "Write `==` to compare."],
  ["=<", "Write `<=`."],
  ["=>", "Write `==>` after a precondition, and `->` in a lambda, an arm or a type."],
  ["!", "Write `not b` to negate a boolean."],
  ["&", "Write `&&` for “and”."],
  ["~", "`~` goes straight before digits. Write `-x` to negate anything else."],
  ["{", "Group with parentheses: pun has no braces."],
  ["`", "Put the function before its arguments: pun has no infix calls."],
  ["$", "Put the argument in parentheses: pun has no `$`."],
  ["'", "pun has no characters or strings. A data type can stand in for them."],
  ["“", 'Write the path between plain double quotes: `"`.'],
]);

const touches = (left: Token | undefined, right: Token | undefined): boolean =>
  left !== undefined && left.span.end === right?.span.start;

function foreignSymbol({ before, found, after }: Scene): string | undefined {
  const previous = before.at(-1);
  return (
    (touches(previous, found) ? FOREIGN_SYMBOLS.get(previous?.text + found.text) : undefined) ??
    (touches(found, after[0]) ? FOREIGN_SYMBOLS.get(found.text + after[0].text) : undefined) ??
    FOREIGN_SYMBOLS.get(found.text)
  );
}

function keywordAsName({ before, found, after, expects }: Scene): string | undefined {
  const rename = ({ text }: Token): string =>
    `\`${text}\` is a keyword, so it cannot be a name. Try \`${text}'\`.`;
  const previous = before.at(-1);
  if (previous?.type === "node") {
    return "After `[`, `node` starts a tree: `[node left key value right]`. Write `[(node)]` for a variable.";
  }
  if (before.length === 1 && KEYWORDS.has(before[0].type) && ["=", ":"].includes(found.type))
    return rename(before[0]);
  if (
    previous &&
    ["true", "false", "leaf", "unit"].includes(previous.type) &&
    before.at(-2)?.type === "let"
  ) {
    return rename(previous);
  }
  if (!KEYWORDS.has(found.type) || !expects("name")) return undefined;
  if (before.length === 0)
    return after.some(({ type }) => type === "=" || type === ":") ? rename(found) : undefined;
  const neverInTerms = ["data", "property", "import"].includes(found.type) && !found.startsLine;
  return neverInTerms || !expects("integer") || (expects("-") !== expects("if") && !expects("+"))
    ? rename(found)
    : undefined;
}

function inHead({ before, found, expects }: Scene): string | undefined {
  const first = before[0]?.type;
  if (first === undefined && found.type === "capital") {
    return "A definition's name starts with a lower-case letter. A type is declared with `data`.";
  }
  if (first === undefined && found.type === ";") return "The `.` before this arm has ended the declaration.";
  if (first === "property" && expects(".") && found.type === "=") {
    return "A `.` follows a property's parameters: `property name x y . term .`";
  }
  if (first === "data" && expects("fields[") && !expects("->")) {
    return `A constructor's fields go in brackets: \`${before.at(-1)?.text} [integer, boolean]\`.`;
  }
  if (first !== "name" || !before.every(({ type }) => type === "name")) return undefined;
  if (found.type === "::" && before.length === 1) return "A signature has a single colon: `name : type .`";
  if (["(", "[", "integer", "capital", "leaf", "true", "false"].includes(found.type)) {
    return "A definition's parameters are plain names. Take them apart with `case`, and give their types in a signature.";
  }
  return undefined;
}

function inTerm({ before, found, after, expects }: Scene): string | undefined {
  const previous = before.at(-1);
  const afterOperand = expects("+");
  if (found.type === "=" && afterOperand) {
    return previous?.text === "where" || before.some(({ text }) => text === "where")
      ? "pun has no `where`. Write `let name = term in` before the use."
      : "Write `==` to compare. A single `=` only defines.";
  }
  if (previous?.type === "of")
    return "Every arm starts with `;`, the first one too: `case x of ; pattern -> term`.";
  if (afterOperand && expects(";") && (found.type === "->" || found.type === "|"))
    return "Every arm starts with `;`.";
  if (found.type === "|" && afterOperand) return "Write `||` for “or”.";
  if (found.type === ":" && (afterOperand || expects("::")))
    return "Write `::` to put an element before a list.";
  if (found.type === "." && touches(previous, found) && touches(found, after[0]))
    return "pun has integers only.";
  if (found.type === "string") return "pun has no strings. Quotes are for the path of an import.";
  if (previous?.type === "fields[" && found.type === "]") {
    const name = before.at(-2)?.text;
    return `Brackets after a constructor hold its fields. Write \`${name}\` alone, or \`(${name}) []\` if a list follows it.`;
  }
  if (expects("fields[") && expects("::") && !afterOperand && found.type !== END) {
    return `A constructor's fields go in brackets: \`${previous?.text} [x, y]\`.`;
  }
  if (afterOperand && ["\\", "if", "let", "case", "rec"].includes(found.type) && !found.startsLine) {
    return "As an argument, this needs parentheses.";
  }
  if (expects("else") && found.type === END)
    return "Every `if` has an `else`. For a precondition, write `condition ==> term`.";
  return undefined;
}

export function hintFor(scene: Scene): string | undefined {
  return foreignSymbol(scene) ?? keywordAsName(scene) ?? inHead(scene) ?? inTerm(scene);
}
