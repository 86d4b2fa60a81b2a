// Which types have values that can cross into JavaScript as plain data.
import { inPrelude } from "./prelude.js";
import { printType } from "./print-type.js";
import { type DataType, fieldsOf, type Type } from "./type.js";

/** The native mapping has plain numbers, `undefined` for `Nothing`, and strings for constructors without fields. */
export type Mapping = "tagged" | "native";

/** A type whose arguments grow as it recurses is looked through at this many of them. */
const MOST_INSTANCES = 8;

export const isFromPrelude = (type: Type | undefined, name: "Maybe" | "Try"): boolean =>
  type?.kind === "data" &&
  type.data.name === name &&
  type.data.span !== undefined &&
  inPrelude(type.data.span);

/** Why values of the type cannot be plain data, if they cannot. It finishes the sentence "This type …". */
export function obstacleIn(root: Type, mapping: Mapping): string | undefined {
  const seen = new Map<DataType, Set<string>>();
  const types = [root];
  for (const type of types) {
    if (type.kind === "function") return "holds a function";
    if (type.kind !== "data") continue;
    const { data, args } = type;
    if (mapping === "native" && isFromPrelude(type, "Maybe") && isFromPrelude(args[0], "Maybe"))
      return "holds a `Maybe` of a `Maybe`, where `undefined` could mean two things";
    types.push(...args);
    const instances = seen.get(data) ?? new Set<string>();
    seen.set(data, instances);
    if (instances.size === MOST_INSTANCES || instances.size === instances.add(printType(type)).size) continue;
    for (const tag of data.constructors) {
      if (data.notation === "declared" && tag.labels?.includes("tag"))
        return `has a field \`tag\` in \`${tag.name}\`, where the constructor's name goes`;
      types.push(...fieldsOf(tag, args));
    }
  }
  return undefined;
}
