// Inputs are the interpreter's values, in which data carries a tag that tells its constructor.
import type { Data } from "@pun-lang/interpreter";
import { listOf } from "@pun-lang/interpreter/internal";

export type Tag = Data["tag"];

/** All lists share these two tags, so the interpreter's functions on lists and strings work on any of them. */
export const EMPTY_LIST: Tag = listOf([]).tag;
export const LIST_CELL: Tag = listOf([0]).tag;

/**
 * Makes the tags of data that no program declares, given how many fields each variant has. Nothing reads more of
 * such a tag than its index and its number of fields, so it has no name, and its fields may be of any type.
 */
export function anonymousTags(widths: readonly number[]): readonly Tag[] {
  const constructors: Tag[] = [];
  const data: Tag["data"] = {
    kind: "data type",
    name: "",
    notation: "declared",
    arity: 0,
    constructors,
    span: undefined,
  };
  for (const [index, width] of widths.entries()) {
    const fields = Array.from({ length: width }, (_, id) => ({ kind: "variable", id }) as const);
    constructors.push({ kind: "constructor", name: "", data, index, fields, span: undefined });
  }
  return constructors;
}
