// Some narrower types prove to have no value only when their codecs are made. Each is refused, with its path.
import type { Ref, Schema, TypeNode } from "../schema.js";
import { access } from "./literals.js";
import { Misuse } from "./misuse.js";

/** It reads as `${path} ${problem}. ${remedy}` */
export class Unfit {
  constructor(
    readonly node: TypeNode,
    readonly problem: string,
    readonly remedy: string,
  ) {}
}

export const SWAP = "Put the lower bound first.";

function stepsFrom(node: TypeNode): (readonly [Ref, string])[] {
  switch (node.kind) {
    case "union":
      return node.members.map((member) => [member, ""]);
    case "template":
      return node.holes.map((hole) => [hole, ""]);
    case "array":
      return [[node.element, "[number]"]];
    case "set":
      return [[node.element, ".values()"]];
    case "map":
      return [
        [node.key, ".keys()"],
        [node.value, ".values()"],
      ];
    case "tuple":
      return node.elements.map(({ type, rest }, at) => [type, rest ? "[number]" : `[${at}]`]);
    case "object":
      return [
        ...node.fields.map(({ type, name }) => [type, access(name)] as const),
        ...node.indexes.flatMap(
          ({ key, value }) =>
            [
              [key, "[string]"],
              [value, "[string]"],
            ] as const,
        ),
      ];
    case "function":
      return [[node.result, "()"]];
    case "made":
      return [[node.input, ` → ${node.name}`]];
    case "entries":
    case "joined":
      return [[node.input, ""]];
    case "promise":
      return [[node.value, ""]];
    default:
      return [];
  }
}

/** Gives what `make` does, or throws a `Misuse` that has the shortest path to the type that is unfit. */
export function refusingUnfit<T>({ parameters, types }: Schema, make: () => T): T {
  try {
    return make();
  } catch (error) {
    if (!(error instanceof Unfit)) throw error;
    const paths = new Map<Ref, string>();
    for (const { type, name } of parameters) if (!paths.has(type)) paths.set(type, name);
    for (const [ref, path] of paths)
      for (const [inner, step] of stepsFrom(types[ref])) if (!paths.has(inner)) paths.set(inner, path + step);
    const path = paths.get(types.indexOf(error.node)) ?? "A part of the input";
    throw new Misuse(`${path} ${error.problem}. ${error.remedy}`);
  }
}
