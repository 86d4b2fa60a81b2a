import { printTerm } from "@pun-lang/syntax";
import type { Constructor } from "@pun-lang/types";
import { type Data, fieldValues, itemsOf, type Value } from "./value.js";

export interface PrintOptions {
  /** A program's `nameOf`, for constructors that it hides. */
  readonly nameOf?: (tag: Constructor) => string;
  /** Longer text is cut, and ends with `…`. Shared parts can make a small value print very long. */
  readonly maxLength?: number;
}

const DEFAULT_MAX_LENGTH = 16_000_000;

/** Text to print as it is, or a value to print in its turn. */
type Piece = string | Value;

const notationOf = (value: Value | undefined): string =>
  typeof value === "object" ? value.tag.data.notation : "";

function listed(open: string, items: readonly Value[], close: string): Piece[] {
  const pieces: Piece[] = [open];
  for (const item of items) pieces.push(item, ", ");
  pieces[Math.max(1, pieces.length - 1)] = close;
  return pieces;
}

/** A node's fields stand side by side, as arguments do. */
function asArgument(value: Value, next: Value | undefined): Piece[] {
  const bracketFollows =
    typeof next === "object" && (notationOf(next) === "list" || next.tag.name === "node");
  const loose =
    typeof value === "object"
      ? notationOf(value) === "declared" && (value.tag.fields.length > 0 || bracketFollows)
      : typeof value === "function" || (typeof value !== "boolean" && value < 0);
  return loose ? [" (", value, ")"] : [" ", value];
}

function piecesOf(data: Data, nameOf: (tag: Constructor) => string): Piece[] {
  const fields = fieldValues(data);
  switch (data.tag.data.notation) {
    case "tuple":
      return listed("(", fields, ")");
    case "declared":
      return fields.length === 0 ? [nameOf(data.tag)] : listed(`${nameOf(data.tag)} [`, fields, "]");
    case "tree":
      return fields.length === 0
        ? ["leaf"]
        : ["[node", ...fields.flatMap((one, at) => asArgument(one, fields[at + 1])), "]"];
    case "list":
      return listed("[", itemsOf(data), "]");
  }
}

/** The value as pun source, on one line. It uses no recursion, so any depth prints. */
export function printValue(value: Value, options: PrintOptions = {}): string {
  const { nameOf = (tag: Constructor): string => tag.name, maxLength = DEFAULT_MAX_LENGTH } = options;
  const texts: string[] = [];
  let length = 0;
  const pending: Piece[] = [value];
  for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
    if (typeof piece === "object") {
      for (const inner of piecesOf(piece, nameOf).reverse()) pending.push(inner);
      continue;
    }
    const text =
      typeof piece !== "function" ? String(piece) : piece.term ? printTerm(piece.term) : "<function>";
    texts.push(text);
    length += text.length;
    if (length > maxLength) return `${texts.join("").slice(0, maxLength)}…`;
  }
  return texts.join("");
}
