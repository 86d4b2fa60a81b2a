// The strings and numbers in JavaScript code that an input may have to hold.
import type { Words } from "@pun-lang/interpreter/internal";
import type { AnyNode } from "acorn";
import { LONGEST_WORD } from "./words.js";

const ESCAPED: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", f: "\f", v: "\v", 0: "\0" };

/** One element of a regular expression: an escape, a class, the opening of a group, a count, or a character. */
const ELEMENT =
  /\\(?:[pPu]\{[^}]*\}|k<[^>]*>|u\p{AHex}{4}|x\p{AHex}{2}|.)|\[(?:\\.|[^\]\\])*\]|\(\?(?:<?[=!]|<[^>]*>|[a-z-]*:)|\{\d+,?\d*\}|./gsu;

function characterOf(element: string): string | undefined {
  if (!element.startsWith("\\")) return /^[\^$.|?*+()]$|^[[({]./su.test(element) ? undefined : element;
  const code = /^\\[ux]\{?(\p{AHex}+)\}?$/u.exec(element)?.[1];
  if (code) return String.fromCodePoint(Math.min(Number.parseInt(code, 16), 0x10ffff));
  return ESCAPED[element[1]] ?? (/\w/.test(element[1]) ? undefined : element[1]);
}

/** The stretches of plain characters in a regular expression, and the members of its classes. */
function wordsInPattern(pattern: string): string[] {
  const words = [""];
  for (const [element] of pattern.matchAll(ELEMENT)) {
    const character = characterOf(element);
    if (character !== undefined) words[words.length - 1] += character;
    else if (element.startsWith("["))
      words.push(
        ...(element.slice(1, -1).match(/\\(?:u\w{4}|x\w\w|.)|./gsu) ?? []).map((one) =>
          one.length > 1 ? (characterOf(one) ?? "") : one,
        ),
        "",
      );
    else words.push("");
  }
  return words;
}

/**
 * Whether a string is only a module's name or path, a directive, a type's name or an error's message. A path would
 * also make a seed draw other inputs on another machine.
 */
function isIncidental(parent: AnyNode): boolean {
  switch (parent.type) {
    case "ImportDeclaration":
    case "ImportExpression":
    case "ExportAllDeclaration":
    case "ExportNamedDeclaration":
    case "ExpressionStatement":
      return true;
    case "BinaryExpression":
      return [parent.left, parent.right].some(
        (side) => side.type === "UnaryExpression" && side.operator === "typeof",
      );
    case "VariableDeclarator":
      return parent.id.type === "Identifier" && parent.id.name === "_jsxFileName";
    case "CallExpression":
    case "NewExpression":
      return parent.callee.type === "Identifier" && /^require$|Error$|^__vi.*import/.test(parent.callee.name);
    default:
      return false;
  }
}

/** A test's title is some words before a function. */
const isTitle = (text: string, parent: AnyNode): boolean =>
  parent.type === "CallExpression" &&
  text.includes(" ") &&
  parent.arguments.some(({ type }) => type === "ArrowFunctionExpression" || type === "FunctionExpression");

export class Literals {
  private readonly texts = new Set<string>();
  private readonly values = new Set<number>();

  add(node: AnyNode, parent: AnyNode): void {
    if (node.type === "TemplateLiteral" && !isIncidental(parent))
      for (const { value } of node.quasis) this.text(value.cooked ?? "");
    if (node.type !== "Literal") return;
    const { value, regex } = node;
    if (regex) for (const word of wordsInPattern(regex.pattern)) this.text(word);
    else if (typeof value === "string" && !isIncidental(parent) && !isTitle(value, parent)) this.text(value);
    else if ((typeof value === "number" || typeof value === "bigint") && Number.isFinite(Number(value)))
      this.values.add(
        parent.type === "UnaryExpression" && parent.operator === "-" ? 0 - Number(value) : Number(value),
      );
  }

  include({ strings, numbers }: Words): void {
    for (const text of strings) this.texts.add(text);
    for (const number of numbers) this.values.add(number);
  }

  private text(text: string): void {
    if (text !== "" && text.length <= LONGEST_WORD) this.texts.add(text);
  }

  get strings(): string[] {
    return [...this.texts];
  }

  get numbers(): number[] {
    return [...this.values];
  }
}
