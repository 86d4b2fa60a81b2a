// Which pun types have values that can cross into JavaScript.
import type { DataType, Type } from "@pun-lang/types";

/** Parameters and a result in which every type variable has become `integer`. */
export interface Signature {
  readonly parameters: readonly Type[];
  readonly result: Type;
}

function ground(type: Type): Type {
  if (type.kind === "variable") return { kind: "integer" };
  if (type.kind === "function") return { ...type, from: ground(type.from), to: ground(type.to) };
  return type.kind === "data" ? { ...type, args: type.args.map(ground) } : type;
}

export function signatureOf(type: Type): Signature {
  const parameters: Type[] = [];
  let result = ground(type);
  for (; result.kind === "function"; result = result.to) parameters.push(result.from);
  return { parameters, result };
}

/** Whether no function occurs in the type, or in the declarations that it uses. */
export function isPlain(root: Type): boolean {
  const seen = new Set<DataType>();
  const types = [root];
  for (const type of types) {
    if (type.kind === "function") return false;
    if (type.kind !== "data") continue;
    types.push(...type.args);
    if (!seen.has(type.data)) for (const { fields } of type.data.constructors) types.push(...fields);
    seen.add(type.data);
  }
  return true;
}
