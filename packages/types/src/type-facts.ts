// Questions about the values of a type, whose answers depend on recursive data declarations.
import type { DataType, Type } from "./type.js";

interface Question {
  /** The answer for `integer` and `boolean`. */
  readonly scalar: boolean;
  ofFunction(ofResult: boolean): boolean;
  ofConstructor(ofFields: readonly boolean[]): boolean;
}

/**
 * The least answer that agrees with the declarations. A data type's arguments matter only through their
 * own answers, so there are finitely many cases even where a type's arguments grow as it recurses.
 */
function ask(question: Question, root: Type): boolean {
  const cases: { data: DataType; args: boolean[]; holds: boolean }[] = [];
  const known = new Map<DataType, Map<string, (typeof cases)[number]>>();
  const answer = (type: Type, parameters: readonly boolean[]): boolean => {
    if (type.kind === "variable") return parameters[type.id] ?? true;
    if (type.kind === "function") return question.ofFunction(answer(type.to, parameters));
    if (type.kind !== "data") return question.scalar;
    const args = type.args.map((arg) => answer(arg, parameters));
    const byArgs = known.get(type.data) ?? new Map<string, (typeof cases)[number]>();
    const found = byArgs.get(args.join());
    if (found) return found.holds;
    const fresh = { data: type.data, args, holds: false };
    known.set(type.data, byArgs.set(args.join(), fresh));
    cases.push(fresh);
    return false;
  };
  for (;;) {
    const before = cases.length;
    if (answer(root, [])) return true;
    let changed = false;
    const revisit = (entry: (typeof cases)[number]): void => {
      if (entry.holds) return;
      entry.holds = entry.data.constructors.some(({ fields }) =>
        question.ofConstructor(fields.map((field) => answer(field, entry.args))),
      );
      changed ||= entry.holds;
    };
    // Forwards finds new cases as it goes. Backwards carries answers to the cases that asked for them.
    for (const entry of cases) revisit(entry);
    for (const entry of cases.toReversed()) revisit(entry);
    if (!changed && cases.length === before) return false;
  }
}

export function hasFiniteValue(type: Type): boolean {
  return ask(
    { scalar: true, ofFunction: (ofResult) => ofResult, ofConstructor: (all) => all.every(Boolean) },
    type,
  );
}

/** A type variable may stand for a function. */
export function mayHoldFunction(type: Type): boolean {
  return ask({ scalar: false, ofFunction: () => true, ofConstructor: (all) => all.some(Boolean) }, type);
}
