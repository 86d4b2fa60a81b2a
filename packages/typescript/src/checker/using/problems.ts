// The wording of the refusals that concern `using`.
import type { RefusalReason } from "../problems.js";

export const noMaker = (type: string): RefusalReason => ({
  problem: `has the type ${type}, and so is not a class, a function, a Standard Schema or a fast-check arbitrary`,
  remedy:
    "Leave it out. To use a constant, give a function that returns it. To use all of a module, spread it, as in { using: { ...domain } }.",
});

export const asyncSchema = (name: string): RefusalReason => ({
  problem: `is made by ${name}, an async schema, and pun cannot wait while it makes an input`,
  remedy: "Give using a schema without the async rules, and check those in the property's body.",
});

export const asyncFunction = (name: string): RefusalReason => ({
  problem: `is made by ${name}, an async function, and pun cannot wait while it makes an input`,
  remedy: `Take the arguments of ${name} instead, and await it in the body.`,
});

export const hiddenConstructor = (name: string, isAbstract: boolean): RefusalReason => ({
  problem: `is an instance of the class ${name}, ${isAbstract ? "which is abstract" : "whose constructor is not public"}`,
  remedy: `Add to using ${isAbstract ? "a subclass, or " : ""}a function that returns one.`,
});

export const uninstantiated = (type: string, key: string, instantiated: string): RefusalReason => ({
  problem: `has the type ${type}, and the member ${key} of using is generic`,
  remedy: `Give it its type arguments, as in { using: { ${key}: ${instantiated} } }.`,
});

export const circular = (names: readonly string[]): RefusalReason => ({
  problem:
    names.length === 1
      ? `is made only by ${names[0]}, which needs such a value itself`
      : `is made only by ${names.join(" and ")}, which can only call each other`,
  remedy: "Add a member to using that makes a first value from other types, such as an empty one.",
});
