// A character is its constructor around an integer, its code point. So is a float, around its ordinal. Bounds on
// either are then bounds on integers, and are met exactly.
import { type Int, int, type Value } from "@pun-lang/interpreter";
import { character, float, LAST_CODE_POINT, numberIn } from "@pun-lang/interpreter/internal";
import { type CoreOf, LIST } from "@pun-lang/types";
import { CHAR, FLOAT } from "@pun-lang/types/internal";
import { fromOrdinal, LAST_FINITE, ordinalOf } from "../input/doubles.js";
import { IntegerVariable } from "./bounds.js";
import { atom, Cell, type State } from "./graph.js";

export type Scalar = "character" | "float";

const TAGS = { character: CHAR.constructors[0], float: FLOAT.constructors[0] };
const [NIL, CONS] = LIST.constructors;

export const boxed = (kind: Scalar, integer: Cell): State => ({
  kind: "data",
  tag: TAGS[kind],
  fields: [integer],
});
export const unboxed = (kind: Scalar, subject: Cell): Cell =>
  new Cell({ kind: "field", subject, tag: TAGS[kind], index: 0 });

export const integerOf = (kind: Scalar, value: Value): Int =>
  kind === "float" ? ordinalOf(numberIn(value)) : numberIn(value);
export const scalarOf = (kind: Scalar, integer: Int): Value =>
  kind === "float" ? float(fromOrdinal(integer)) : character(Number(integer));

/** Makes a cell that may become any character, or any finite float. */
export function openScalar(kind: Scalar, position: number): Cell {
  const variable = new IntegerVariable(position);
  variable.domain = kind;
  [variable.low, variable.high] =
    kind === "float" ? [int.subtract(0, LAST_FINITE), LAST_FINITE] : [0, LAST_CODE_POINT];
  return new Cell(boxed(kind, variable.cell));
}

/** A string unfolds a character at a time, so a long one costs only as much as is looked at. */
export function constantState(core: CoreOf<"constant">): State {
  if (core.of === "float") return boxed("float", atom(ordinalOf(core.value)));
  const code = core.value.codePointAt(0);
  if (code === undefined) return { kind: "data", tag: NIL, fields: [] };
  const first = boxed("character", atom(code));
  if (core.of === "character") return first;
  const rest = { ...core, value: core.value.slice(code > 0xffff ? 2 : 1) };
  return {
    kind: "data",
    tag: CONS,
    fields: [new Cell(first), new Cell({ kind: "delayed", core: rest, env: undefined })],
  };
}
