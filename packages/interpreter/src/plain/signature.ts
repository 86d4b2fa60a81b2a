import type { Type } from "@pun-lang/types";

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
