// Hints about terms and patterns.
import { PRECEDENCE } from "../../ast.js";
import { touches } from "../context.js";
import { END } from "../grammar.js";
import { CLOSING } from "../heads.js";
import { among, openBracket, type Scene, trailingNames } from "./scene.js";

const OPERATORS: readonly string[] = PRECEDENCE.flat();
const NODE = "A node has four parts with spaces between them: `[node left key value right]`.";

export function strayStop({ before, found, after, expects }: Scene): string | undefined {
  if (found.type !== ".") return undefined;
  const [previous, next] = [before.at(-1), after[0]];
  if (among(next, ";")) return "Only the last arm has a `.` after it.";
  if (next.text === ".")
    return expects("]") ? "Write `range a b`, which leaves out `b`." : "One `.` is enough.";
  if (touches(found, next) && among(next, "integer")) {
    return touches(previous, found) && !among(previous, "integer", "float")
      ? "Take a tuple apart with `fst`, `snd` or a pattern."
      : "A float has digits on both sides of its point: `0.5`.";
  }
  if (touches(previous, found) && among(previous, "integer") && !next.startsLine)
    return "A float has digits on both sides of its point: `1.0`.";
  if (touches(previous, found) !== touches(found, next) && among(next, "name") && !next.startsLine)
    return "A field is selected with no space around the dot: `line.sku`.";
  if (
    next.startsLine ||
    !among(previous, "name", ")") ||
    !among(next, "name", "(") ||
    !expects("+") ||
    expects("in")
  )
    return undefined;
  return "To compose functions, write `\\x -> f (g x)`.";
}

/** Between `\` or `rec` and its body. */
export function inBinder(scene: Scene): string | undefined {
  const { lead } = trailingNames(scene);
  if (among(lead, "rec")) return "A recursive term is written `rec name . term`.";
  if (!among(lead, "\\")) return undefined;
  return among(scene.found, "capital", "integer", "string")
    ? "A parameter that is a pattern goes in parentheses: `\\(Just [x]) -> term`."
    : "A lambda is written `\\x y -> term`.";
}

export function inBrackets({ before, found, expects }: Scene): string | undefined {
  const previous = before.at(-1);
  if (previous?.type === "fields[" && found.type === "]") {
    const name = before.at(-2)?.text;
    return `Brackets after a constructor hold its fields. Write \`${name}\` alone, or \`(${name}) []\` if a list follows it.`;
  }
  if (among(previous, ",") && among(found, "]", ")"))
    return "A comma goes between items, and not after the last.";
  const isSection =
    (among(before.at(-2), "(") && among(previous, ...OPERATORS) && !expects("let")) ||
    (among(previous, ...OPERATORS) && among(found, ")") && expects("let"));
  if (isSection)
    return "An operator takes both operands, or stands alone as in `(+)`. For one, write a lambda: `\\x -> x + 1`.";
  const open = openBracket(before);
  if (open < 0)
    return CLOSING.has(found.type) && expects("+") ? `This \`${found.text}\` closes nothing.` : undefined;
  if (among(before[open + 1], "node") && found.type !== END) {
    return expects("]") ? `${NODE} A part that is a call needs parentheses.` : NODE;
  }
  if (!expects("]") || !expects("+")) return undefined;
  if (found.type === ";") return "Commas separate the items of a list.";
  return found.type === "|" ? "pun has no comprehensions. Use `map` and `filter`." : undefined;
}

export function inPattern({ before, found, after, expects }: Scene): string | undefined {
  const previous = before.at(-1);
  if (previous?.type === "of")
    return "Every arm starts with `;`, the first one too: `case x of ; pattern -> term`.";
  if (previous?.type === ";") return "A `;` starts an arm, so none follows the last.";
  if (!expects("::") || expects("+") || found.type === END) return undefined;
  if (found.type === ":") return "Write `::` to match a list's first element and its rest.";
  if (found.type === "++")
    return "A pattern has no `++`. Match with `::`, or use a guard: `; s if starts-with prefix s -> term`.";
  if (expects("->") && found.type === "=") return "An arm is written `; pattern -> term`.";
  if (expects("->") && (among(found, "|") || found.text === "when")) {
    return "An arm has one pattern. A guard is written `; pattern if condition -> term`.";
  }
  if (previous?.text === "node") return "A node is written in brackets: `[node left key value right]`.";
  if (expects("fields[")) {
    const fields = found.type === "name" && among(after[0], "->", "=") ? found.text : "x, y";
    return `A constructor's fields go in brackets: \`${previous?.text} [${fields}]\`.`;
  }
  if (previous?.type === "name" && expects("->") && found.type === "name") {
    return "A constructor starts with a capital, and its fields go in brackets: `Just [x]`.";
  }
  return undefined;
}

function strayEquals(scene: Scene): string {
  const { before, expects } = scene;
  const { names } = trailingNames(scene);
  const startsLine = names.some((name) => name.startsLine);
  const compare = "Write `==` to compare. A single `=` only defines.";
  if (expects("in") && startsLine) return "A `let` binds one name. Write `let a = … in let b = … in`.";
  if (!among(before[0], "name") || names.length === 0 || expects("then") || expects(")")) return compare;
  return `${compare} If a new definition starts here, the one before it needs a \`.\` at its end.`;
}

export function inTerm(scene: Scene): string | undefined {
  const { before, found, expects } = scene;
  if (found.text === "" && among(before[0], "property") && among(before.at(-1), ".")) {
    return "A property's claim follows its parameters. In it, `==` compares, and not `=`.";
  }
  if (!expects("+")) return undefined;
  if (found.type === "=") return strayEquals(scene);
  if (expects(";") && among(found, "->", "|")) return "Every arm starts with `;`.";
  if (found.type === "->") return "Write `==>` after a precondition. A lambda starts with `\\`.";
  if (found.type === "|") return "Write `||` for “or”.";
  if (found.type === ":") return "Write `::` to put an element before a list.";
  if (found.type === ";" && expects(END))
    return "A declaration ends with `.`, and a `;` starts an arm of a `case`.";
  if (among(found, "\\", "if", "let", "case", "rec") && !found.startsLine) {
    return "As an argument, this needs parentheses.";
  }
  if (expects("else") && found.type === END) {
    return "Every `if` has an `else`. For a precondition, write `condition ==> term`.";
  }
  return undefined;
}
