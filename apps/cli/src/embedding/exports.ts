// What a generated module offers.
import type { Model } from "@pun-lang/embed";
import { type DataType, type Definition, type Program, printType, type Type } from "@pun-lang/types";
import { identifiers } from "./names.js";

export interface ArbitraryExport {
  /** Of a type or a predicate. */
  readonly name: string;
  readonly type: Type;
  /** What `Model.arbitrary` is called with. */
  readonly args: readonly [type: string, predicate?: string];
}

export interface Exports {
  readonly types: readonly DataType[];
  /** Each with its identifier. */
  readonly functions: ReadonlyMap<Definition, string>;
  readonly arbitraries: ReadonlyMap<ArbitraryExport, string>;
  /** The definitions that take or give functions. */
  readonly leftOut: readonly string[];
}

/** The embedding is the judge of what can cross, so a module never holds an export that fails to load. */
function isAccepted(build: () => unknown): boolean {
  try {
    build();
    return true;
  } catch {
    return false;
  }
}

function ofType(data: DataType): ArbitraryExport {
  const type: Type = {
    kind: "data",
    data,
    args: Array.from({ length: data.arity }, () => ({ kind: "integer" })),
  };
  return { name: data.name, type, args: [printType(type)] };
}

function ofPredicate({ name, type }: Definition): ArbitraryExport[] {
  if (type.kind !== "function" || type.to.kind !== "boolean") return [];
  return [{ name, type: type.from, args: [printType(type.from), name] }];
}

export function exportsOf(program: Program, model: Model): Exports {
  const types = [...program.scope.types.values()]
    .flat()
    .filter(({ span }) => span?.source === program.source);
  const callable = new Set(program.definitions.filter(({ name }) => isAccepted(() => model.oracle(name))));
  const functions = identifiers([...callable], ["arbitraries", "properties"]);
  const arbitraries = [...types.map(ofType), ...[...callable].flatMap(ofPredicate)].filter(({ args }) =>
    isAccepted(() => model.arbitrary(...args)),
  );
  return {
    types,
    functions,
    arbitraries: identifiers(arbitraries),
    leftOut: program.definitions.filter((one) => !callable.has(one)).map(({ name }) => name),
  };
}
