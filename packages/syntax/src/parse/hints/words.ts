// Hints about single words and symbols: those of other languages, and keywords that are used as names.

import { touches } from "../context.js";
import { END } from "../grammar.js";
import { KEYWORDS, type Token } from "../lexer.js";
import { among, type Scene, trailingNames } from "./scene.js";

const NOT_EQUAL = "Write `!=` for “not equal”.";
const NO_POWER = "pun has no power operator. Multiply, or define a function.";
const PLAIN_MINUS = "This is a dash from a word processor. Write `-`.";

const FOREIGN_SYMBOLS: ReadonlyMap<string, string> = new Map([
  ["/=", NOT_EQUAL],
  ["<>", NOT_EQUAL],
  ["!==", NOT_EQUAL],
  ["===", "Write `==` to compare."],
  ["=<", "Write `<=`."],
  ["=>", "A lambda is `\\x -> term`. Write `==>` after a precondition, and `->` in an arm or a type."],
  [":=", "Write `=` to define."],
  ["|>", "pun has no pipes. Put the function before its argument."],
  ["**", NO_POWER],
  ["^", NO_POWER],
  ["!", "Write `not b` to negate a boolean."],
  ["¬", "Write `not b` to negate a boolean."],
  ["&", "Write `&&` for “and”."],
  ["∧", "Write `&&` for “and”."],
  ["∨", "Write `||` for “or”."],
  ["⇒", "Write `==>` after a precondition."],
  ["×", "Write `*` to multiply, and `(a, b)` for the type of a pair."],
  ["–", PLAIN_MINUS],
  ["—", PLAIN_MINUS],
  ["~", "`~` goes straight before digits. Write `-x` to negate anything else."],
  ["?", "Write `if condition then a else b` to choose."],
  ["?.", "pun has no optional chaining. Take a `Maybe` apart with `case`."],
  ["??", "Write `or-else default maybe`."],
  [
    "`",
    "pun has no templates or infix calls. Join strings with `++`, and put a function before its arguments.",
  ],
  ["$", "Put the argument in parentheses: pun has no `$`."],
  ["“", 'A string goes between plain double quotes: "text".'],
  ["‘", "A character goes between plain single quotes: 'a'."],
  ["’", "A prime in a name is the plain `'`."],
]);

export function foreignSymbol({ before, found, after }: Scene): string | undefined {
  const previous = before.at(-1);
  if (found.text === "\u001B") return "This starts a terminal's colour code. Save the text without colours.";
  if (/^\p{C}$/u.test(found.text))
    return "This character is invisible, and may have come with pasted text. Delete it.";
  return (
    (touches(previous, found) ? FOREIGN_SYMBOLS.get(previous?.text + found.text) : undefined) ??
    (touches(found, after[0]) ? FOREIGN_SYMBOLS.get(found.text + after[0].text) : undefined) ??
    FOREIGN_SYMBOLS.get(found.text)
  );
}

/** Another language's keyword reads as a name, so the parse stops some way after it. */
export function foreignWord({ before, found, after, expects }: Scene): string | undefined {
  const uses = (...words: string[]): boolean => before.slice(1).some(({ text }) => words.includes(text));
  if (found.type === "rec" && among(before.at(-1), "let") && among(after[0], "name")) {
    return "Leave out `rec`: a `let` with parameters can call itself.";
  }
  if (!expects("+")) return undefined;
  if (found.type === "=" && uses("where"))
    return "pun has no `where`. Write `let name = term in` before the use.";
  if (among(found, "|", "->", ";") && uses("match", "switch"))
    return "Write `case term of ; pattern -> term`.";
  if (among(found, "->", ":") && uses("fun", "fn", "lambda")) return "A lambda is written `\\x -> term`.";
  if (found.type === "then" && uses("elif", "elsif", "elseif")) return "Write `else if`.";
  return undefined;
}

export function keywordAsName(scene: Scene): string | undefined {
  const { before, found, after, expects } = scene;
  const rename = ({ text }: Token): string =>
    `\`${text}\` is a keyword, so it cannot be a name. Try \`${text}'\`.`;
  const previous = before.at(-1);
  if (previous?.type === "node") {
    return "After `[`, `node` starts a tree: `[node left key value right]`. Write `[(node)]` for a variable.";
  }
  if (previous && before.length === 1 && KEYWORDS.has(previous.type) && among(found, "=", ":")) {
    return rename(previous);
  }
  if (previous && among(previous, "true", "false", "leaf", "unit") && among(before.at(-2), "let")) {
    return rename(previous);
  }
  // `if` and the like start a term, so as a variable they stop the parse at the token after them.
  const cannotStartTerm = among(found, END, ")", "]", ",", ".", "==", "+", "*", "then", "else", "in", "of");
  if (
    previous &&
    among(previous, "if", "let", "case", "rec") &&
    cannotStartTerm &&
    !KEYWORDS.has(found.type)
  ) {
    return rename(previous);
  }
  if (!KEYWORDS.has(found.type) || !expects("name")) return undefined;
  if (before.length === 0) {
    const defines = among(
      after.find(({ type }) => type !== "name"),
      "=",
      ":",
    );
    return defines && !(found.type === "let" && among(after[0], "name")) ? rename(found) : undefined;
  }
  if (among(found, "data", "property", "import")) return found.startsLine ? undefined : rename(found);
  const inHead = !expects("integer");
  // After a property's parameters, a keyword that starts a term more likely shows a missing `.`.
  const startsClaim =
    among(trailingNames(scene).lead, "property") && !among(after[0], ".") && before.length > 1;
  if (inHead) return startsClaim && among(found, "if", "let", "case") ? undefined : rename(found);
  const inPattern = expects("-") && !expects("let") && !expects("+");
  const inType = !expects("true") && !expects(END);
  return inPattern || inType ? rename(found) : undefined;
}
