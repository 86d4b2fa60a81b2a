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

/** Why values of the type cannot be plain data, if they cannot. It finishes the sentence "This type …". */
export function obstacleIn(root: Type): string | undefined {
  const seen = new Set<DataType>();
  const types = [root];
  for (const type of types) {
    if (type.kind === "function") return "holds a function";
    if (type.kind !== "data") continue;
    types.push(...type.args);
    for (const { name, fields, labels } of seen.has(type.data) ? [] : type.data.constructors) {
      if (type.data.notation === "declared" && labels?.includes("tag"))
        return `has a field \`tag\` in \`${name}\`, where the constructor's name goes`;
      types.push(...fields);
    }
    seen.add(type.data);
  }
  return undefined;
}
