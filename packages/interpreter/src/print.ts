import { printTerm } from "@pun-lang/syntax";
import { printCharacter, printFloat, printString } from "@pun-lang/syntax/internal";
import { type Constructor, fieldsOf, type Type } from "@pun-lang/types";
import { isString } from "@pun-lang/types/internal";
import { isCharacter, numberIn, textOf } from "./scalars.js";
import { type Data, fieldValues, itemsOf, type Value } from "./value.js";

export interface PrintOptions {
  /** A program's `nameOf`, for constructors that it hides. */
  readonly nameOf?: (tag: Constructor) => string;
  /** Longer text is cut, and ends with `…`. Shared parts can make a small value print very long. */
  readonly maxLength?: number;
  /** Without it, an empty string prints as `[]`, unless a declaration shows it to be one. */
  readonly type?: Type | undefined;
}

const DEFAULT_MAX_LENGTH = 16_000_000;

/** A value to print in its turn. A type variable stands for a type that is not known. */
interface Typed {
  readonly value: Value;
  readonly type: Type;
}

/** Or else text to print as it is. */
type Piece = string | Typed;

const UNKNOWN: Type = { kind: "variable", id: 0 };

function listed(open: string, items: readonly Typed[], close: string, labels?: readonly string[]): Piece[] {
  const pieces: Piece[] = [open];
  for (const [at, item] of items.entries()) {
    if (labels) pieces.push(`${labels[at]}: `);
    pieces.push(item, ", ");
  }
  pieces[Math.max(1, pieces.length - 1)] = close;
  return pieces;
}

function isLoose(value: Value, next: Value | undefined): boolean {
  if (typeof value !== "object")
    return typeof value === "function" || (typeof value !== "boolean" && value < 0);
  const { notation } = value.tag.data;
  if (notation === "float") return printFloat(numberIn(value)).startsWith("-");
  const bracketFollows =
    typeof next === "object" &&
    (["list", "record"].includes(next.tag.data.notation) || next.tag.name === "node");
  return notation === "declared" && (value.tag.fields.length > 0 || bracketFollows);
}

/** A node's fields stand side by side, as arguments do. */
const asArgument = (field: Typed, next: Typed | undefined): Piece[] =>
  isLoose(field.value, next?.value) ? [" (", field, ")"] : [" ", field];

function listPieces(list: Data, type: Type): Piece[] {
  const items = itemsOf(list);
  if (isString(type) || isCharacter(items[0])) {
    const text = textOf(list);
    // Two lone surrogates side by side would read back as one character.
    if (Array.from(text).length === items.length) return [printString(text)];
  }
  const itemType = type.kind === "data" ? type.args[0] : UNKNOWN;
  return listed(
    "[",
    items.map((value) => ({ value, type: itemType })),
    "]",
  );
}

function piecesOf(data: Data, type: Type, nameOf: (tag: Constructor) => string): Piece[] {
  const { tag } = data;
  const fields = (): Typed[] => {
    const types = fieldsOf(
      tag,
      type.kind === "data" ? type.args : Array.from({ length: tag.data.arity }, () => UNKNOWN),
    );
    return fieldValues(data).map((value, at) => ({ value, type: types[at] }));
  };
  switch (tag.data.notation) {
    case "character":
      return [printCharacter(String.fromCodePoint(numberIn(data)))];
    case "float":
      return [printFloat(numberIn(data))];
    case "tuple":
      return listed("(", fields(), ")");
    case "record":
      return listed("{ ", fields(), " }", tag.labels);
    case "declared":
      if (tag.labels) return listed(`${nameOf(tag)} { `, fields(), " }", tag.labels);
      return tag.fields.length === 0 ? [nameOf(tag)] : listed(`${nameOf(tag)} [`, fields(), "]");
    case "tree":
      return tag.fields.length === 0
        ? ["leaf"]
        : ["[node", ...fields().flatMap((one, at, all) => asArgument(one, all[at + 1])), "]"];
    case "list":
      return listPieces(data, type);
  }
}

function textOfScalar(value: Exclude<Value, Data>): string {
  if (typeof value !== "function") return String(value);
  return value.term ? printTerm(value.term) : "<function>";
}

/** The value as pun source, on one line. It uses no recursion, so any depth prints. */
export function printValue(value: Value, options: PrintOptions = {}): string {
  const { nameOf = (tag: Constructor): string => tag.name, maxLength = DEFAULT_MAX_LENGTH } = options;
  const texts: string[] = [];
  let length = 0;
  const pending: Piece[] = [{ value, type: options.type ?? UNKNOWN }];
  for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
    if (typeof piece === "string") {
      texts.push(piece);
      length += piece.length;
      // The cut must not leave half a character.
      if (length > maxLength)
        return `${texts
          .join("")
          .slice(0, maxLength)
          .replace(/[\uD800-\uDBFF]$/, "")}…`;
    } else if (typeof piece.value !== "object") pending.push(textOfScalar(piece.value));
    else for (const inner of piecesOf(piece.value, piece.type, nameOf).reverse()) pending.push(inner);
  }
  return texts.join("");
}
