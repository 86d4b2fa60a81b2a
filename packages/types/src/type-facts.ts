// Questions about the values of a type, whose answers depend on recursive data declarations.
import type { DataType, Type } from "./type.js";

interface Question {
  /** The answer for `integer` and `boolean`. */
  readonly scalar: boolean;
  ofFunction(ofResult: boolean): boolean;
  ofConstructor(ofFields: readonly boolean[]): boolean;
}

/** A data type, with the answers for its arguments. */
interface Case {
  readonly data: DataType;
  readonly args: readonly boolean[];
  holds: boolean;
  /** The cases that have used this one's answer, while it can still change. */
  askers: Set<Case> | undefined;
}

/**
 * Gives the least answer that agrees with the declarations. A data type's arguments matter only through
 * their own answers, so there are finitely many cases even where a type's arguments grow as it recurses.
 * Each case is settled once, which keeps many questions about a long chain of types linear.
 */
function asking(question: Question): (type: Type) => boolean {
  const known = new WeakMap<DataType, Map<string, Case>>();
  return (root) => {
    const opened: Case[] = [];
    const stale = new Set<Case>();
    const answer = (type: Type, asker?: Case): boolean => {
      if (type.kind === "variable") return asker?.args[type.id] ?? true;
      if (type.kind === "function") return question.ofFunction(answer(type.to, asker));
      if (type.kind !== "data") return question.scalar;
      const args = type.args.map((arg) => answer(arg, asker));
      const byArgs = known.get(type.data) ?? new Map<string, Case>();
      let found = byArgs.get(args.join());
      if (found === undefined) {
        found = { data: type.data, args, holds: false, askers: new Set() };
        known.set(type.data, byArgs.set(args.join(), found));
        opened.push(found);
        stale.add(found);
      }
      if (asker) found.askers?.add(asker);
      else if (stale.size > 0) settle();
      return found.holds;
    };
    const settle = (): void => {
      for (const entry of stale) {
        stale.delete(entry);
        if (entry.holds) continue;
        entry.holds = entry.data.constructors.some(({ fields }) =>
          question.ofConstructor(fields.map((field) => answer(field, entry))),
        );
        if (entry.holds) for (const asker of entry.askers ?? []) stale.add(asker);
      }
      for (const entry of opened.splice(0)) entry.askers = undefined;
    };
    return answer(root);
  };
}

export const hasFiniteValue: (type: Type) => boolean = asking({
  scalar: true,
  ofFunction: (ofResult) => ofResult,
  ofConstructor: (all) => all.every(Boolean),
});

/** A type variable may stand for a function. */
export const mayHoldFunction: (type: Type) => boolean = asking({
  scalar: false,
  ofFunction: () => true,
  ofConstructor: (all) => all.some(Boolean),
});

/** The data types that occur in a type, or in the declarations that it uses. */
export function dataTypesIn(root: Type): Set<DataType> {
  const found = new Set<DataType>();
  const types = [root];
  for (const type of types) {
    if (type.kind === "function") types.push(type.from, type.to);
    if (type.kind !== "data") continue;
    types.push(...type.args);
    if (!found.has(type.data)) for (const { fields } of type.data.constructors) types.push(...fields);
    found.add(type.data);
  }
  return found;
}
