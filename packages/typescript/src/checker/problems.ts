// The wording of each refusal. A problem follows a path, and a remedy is whole sentences.
import type { Refusal } from "../schema.js";

export type RefusalReason = Omit<Refusal, "path">;

const BUILD_IT =
  "Take plain data as the parameter, and build the value from it in the body, or give the option using a function that returns one.";
const NOT_RESOLVED = "does not resolve";

export const unresolved = (name?: string): RefusalReason => ({
  problem: `has ${name === undefined ? "a type that" : `the type ${name}, which`} ${NOT_RESOLVED}`,
  remedy:
    "Mend the error that TypeScript reports there. An alias needs an entry in the paths of tsconfig.json, " +
    "and a package needs its types installed.",
});

export const isUnresolved = ({ problem }: RefusalReason): boolean => problem.endsWith(NOT_RESOLVED);

export function untyped(name: string, isJavaScript: boolean): RefusalReason {
  const example = isJavaScript ? `/** @type {string} */ ${name}` : `${name}: string`;
  return {
    problem: "has no type",
    remedy: `pun draws values from a parameter's type, so give it one, as in (${example}).`,
  };
}

export const notFunction = (type: string): RefusalReason => ({
  problem: `has the type ${type}, which does not tell its parameters`,
  remedy: "Pass a function whose parameters have types.",
});

export const SPREAD_BODY: RefusalReason = {
  problem: "is passed in a spread",
  remedy: "Write the arguments out, as in property(name, body).",
};

export const instance = (name: string, typeArguments: string): RefusalReason => ({
  problem: `is an instance of the class ${name}, which pun cannot construct`,
  remedy: `Add the option { using: { ${typeArguments ? `${name}: ${name}${typeArguments}` : name} } }, or give using a subclass or a function that returns one. For calls of its methods, take Call<${name}>[].`,
});

export const withMethod = (type: string, method: string): RefusalReason => ({
  problem: `has the type ${type}, an object with the method ${method}`,
  remedy: BUILD_IT,
});

export const withHiddenField = (type: string, field: string): RefusalReason => ({
  problem: `has the type ${type}, whose field ${field} is private or has a symbol as its key`,
  remedy: BUILD_IT,
});

export const unsupported = (type: string): RefusalReason => ({
  problem: `has the type ${type}, which pun cannot draw`,
  remedy: BUILD_IT,
});

export const SYMBOL: RefusalReason = {
  problem: "is a symbol, which cannot be printed or remembered",
  remedy: "Take a string instead, and call Symbol.for on it in the body.",
};

export const NEVER: RefusalReason = {
  problem: "has the type never, which has no value",
  remedy: "Give it a type that has values, or leave it out.",
};

export const OVERLOADED: RefusalReason = {
  problem: "is a function with several signatures",
  remedy: "Use a function with just one.",
};

export const GENERIC_FUNCTION: RefusalReason = {
  problem: "is a generic function, whose result would have to suit each caller",
  remedy: "Use a function of particular types, such as (n: number) => number.",
};

export const ODD_REST: RefusalReason = {
  problem: "is a rest parameter whose type is not made of arrays or tuples",
  remedy: "Take it as an ordinary parameter, without the dots.",
};

export const NO_FINITE_VALUE: RefusalReason = {
  problem: "has no finite value, since it always contains another of its type",
  remedy: "Let the recursion end: make a field optional, or allow null.",
};

export const ENDLESS: RefusalReason = {
  problem: "has a type that unfolds without end",
  remedy:
    "Let a recursive type refer to itself with the same type arguments, or write out a few levels of it.",
};

export const tooLarge = (parts: number): RefusalReason => ({
  problem: `has a type that unfolds without end, or has over ${parts.toLocaleString("en-US")} parts`,
  remedy: "Take only what the property needs, with Pick or a smaller type.",
});

export const TOO_MANY_CASES: RefusalReason = {
  problem: "is generic, with too many choices of the type arguments that its other types depend on",
  remedy: "Give its type parameters narrower constraints.",
};

export const implicitlyAny = (name: string): RefusalReason => ({
  problem: `has a type made from ${name}, which is implicitly any since it refers to itself`,
  remedy: `Give ${name} a type annotation.`,
});

export const drawnBlindly = (path: string, parameter: string, drawn: string): string =>
  `The type of ${path} depends on ${parameter}, a type parameter of the code around this property. ` +
  `pun cannot see what the caller passed for ${parameter}, and draws it as ${drawn}. ` +
  "To test another type, call property where that type is written out, and share only the body.";
