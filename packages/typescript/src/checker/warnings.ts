// Types that can be drawn, though perhaps not as the user meant.
import * as is from "typescript/ast/is";
import type { Type } from "typescript/sync";
import type { Opened } from "./compiler.js";
import { constraintOf, typeParametersIn } from "./generics.js";
import { type Place, stepsTo } from "./place.js";
import * as problems from "./problems.js";

/** One for each type parameter whose argument is chosen by a caller, at the first place that depends on it. */
export function warningsAbout({ api, checker }: Opened, places: readonly Place[]): string[] {
  const warnings = new Map<Type, string>();
  const found = api.batch(...places.map(({ part }) => typeParametersIn(part.type)));
  for (const [at, place] of places.entries())
    for (const parameter of found[at]) {
      if (place.part.level || place.bindings.has(parameter) || warnings.has(parameter)) continue;
      const declaration = parameter.getSymbol()?.declarations[0]?.resolve();
      if (!declaration || is.isInferTypeNode(declaration.parent) || is.isMappedTypeNode(declaration.parent))
        continue;
      const [constraint] = api.batch(constraintOf(checker, parameter));
      const drawn = constraint ? checker.typeToString(constraint) : "Int";
      warnings.set(
        parameter,
        problems.drawnBlindly(stepsTo(place).join(""), checker.typeToString(parameter), drawn),
      );
    }
  return [...warnings.values()];
}
