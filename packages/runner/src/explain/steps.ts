// Lines up two lists of outputs with the list of commands that they answer.
import { type Data, fieldValues, type Value } from "@pun-lang/interpreter";
import { itemsOf } from "@pun-lang/interpreter/internal";
import { inPrelude, LIST, type Property, type Type } from "@pun-lang/types";
import { CHAR, dataTypesIn, isString } from "@pun-lang/types/internal";
import type { Steps } from "../result.js";

const MOST_ROWS = 1000;

/** Nothing for a string, whose characters are no steps. */
function elementsOf(value: Value): Value[] | undefined {
  if (typeof value !== "object" || value.tag.data !== LIST) return undefined;
  const [first] = fieldValues(value);
  return (first as Data | undefined)?.tag?.data === CHAR ? undefined : itemsOf(value);
}

const itemType = (type: Type | undefined): Type | undefined =>
  type?.kind === "data" ? type.args[0] : undefined;

/** Sorting or mapping a list also gives as many outputs as it has elements, but most often of their own type. */
function isCommand(type: Type | undefined, output: Value): boolean {
  if (type?.kind !== "data" || (typeof output === "object" && output.tag.data === type.data)) return false;
  return [...dataTypesIn(type)].some(
    ({ constructors, span }) => constructors.length > 1 && span && !inPrelude(span),
  );
}

export function stepsOf(
  { parameters }: Property,
  input: readonly Value[],
  sides: readonly Value[],
  type: Type | undefined,
  print: (value: Value, type?: Type) => string,
): Steps | undefined {
  const [left, right] = sides.map(elementsOf);
  // A list that is compared with the argument itself is not a list of its outputs.
  if (
    !left ||
    left.length !== right?.length ||
    left.length > MOST_ROWS ||
    sides.some((side) => input.includes(side))
  )
    return undefined;
  const at = input.findLastIndex(
    (value, index) => !isString(parameters[index].type) && elementsOf(value)?.length === left.length,
  );
  if (at < 0) return undefined;
  const rows = itemsOf(input[at] as Data).map((step, index) => ({
    step: print(step, itemType(parameters[at].type)),
    left: print(left[index], itemType(type)),
    right: print(right[index], itemType(type)),
  }));
  // Values that print alike are equal, and so are the two zeros.
  const unsigned = (text: string): string =>
    text.replace(/"(?:[^"\\]|\\.)*"|-(0\.0)(?!\d)/g, (whole, zero) => zero ?? whole);
  const differs = rows.findIndex((row) => unsigned(row.left) !== unsigned(row.right));
  if (differs < 0) return undefined;
  const areCommands = isCommand(itemType(parameters[at].type), left[0]) || undefined;
  return { of: parameters[at].variable.name, rows, differs, areCommands };
}
