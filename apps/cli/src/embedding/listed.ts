// A `list a` is an array, but a string where `a` is `Char`. TypeScript sees `Char` and `String` as one type and
// cannot tell which, so a generic type that lists a parameter takes the type of that list as another parameter.
import { type DataType, LIST, type Type } from "@pun-lang/types";
import type { Alias } from "@pun-lang/types/internal";

export type Declared = DataType | Alias;

export const typesIn = (declared: Declared): readonly Type[] =>
  declared.kind === "alias" ? [declared.type] : declared.constructors.flatMap(({ fields }) => fields);

/** For each type, the positions of the parameters that it holds lists of, however indirectly. */
export function listedParameters(all: readonly Declared[]): (declared: Declared) => number[] {
  const listed = new Map(all.map((declared) => [declared, new Set<number>()]));
  for (let grew = true; grew; ) {
    grew = false;
    for (const [declared, own] of listed) {
      const visit = (type: Type): void => {
        if (type.kind !== "data") return;
        for (const [at, arg] of type.args.entries()) {
          if (arg.kind !== "variable") visit(arg);
          else if (!own.has(arg.id) && (type.data === LIST || listed.get(type.data)?.has(at))) {
            own.add(arg.id);
            grew = true;
          }
        }
      };
      typesIn(declared).forEach(visit);
    }
  }
  return (declared) => [...(listed.get(declared) ?? [])].sort((a, b) => a - b);
}
