// What a generated module offers.
import type { Model } from "@pun-lang/embed";
import { signatureOf } from "@pun-lang/interpreter/internal";
import type { DataType, Definition, Program, Type } from "@pun-lang/types";
import { type Alias, callsJavaScript, type Mapping, obstacleIn, printTypeIn } from "@pun-lang/types/internal";
import { identifiers } from "./names.js";

export interface ArbitraryExport {
  /** Of a type or a predicate. */
  readonly name: string;
  readonly type: Type;
  /** What `Model.arbitrary` is called with. */
  readonly args: readonly [type: string, predicate?: string];
}

export interface Exports {
  readonly types: readonly (DataType | Alias)[];
  /** Each with its identifier. */
  readonly functions: ReadonlyMap<Definition, string>;
  readonly arbitraries: ReadonlyMap<ArbitraryExport, string>;
  /** The properties that call JavaScript. */
  readonly unchecked: readonly string[];
  /** The names of those, and of the definitions that cannot cross, by the reason. */
  readonly leftOut: ReadonlyMap<string, readonly string[]>;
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

function ofType(declared: DataType | Alias): ArbitraryExport {
  const { name, arity } = declared;
  const type: Type =
    declared.kind === "alias"
      ? declared.type
      : { kind: "data", data: declared, args: Array.from({ length: arity }, () => ({ kind: "integer" })) };
  return { name, type, args: [name + " integer".repeat(arity)] };
}

function ofPredicate(program: Program, { name, type }: Definition): ArbitraryExport[] {
  if (type.kind !== "function" || type.to.kind !== "boolean") return [];
  return [{ name, type: type.from, args: [printTypeIn(program, type.from), name] }];
}

const IMPORTED = "only the `pun` command runs imported JavaScript";

function byReason(
  definitions: readonly Definition[],
  unchecked: readonly string[],
  mapping: Mapping,
): Map<string, string[]> {
  const reasons = new Map<string, string[]>();
  for (const { name, type, body } of definitions) {
    const { parameters, result } = signatureOf(type);
    const obstacle = [...parameters, result].map((type) => obstacleIn(type, mapping)).find(Boolean);
    const reason = callsJavaScript(body)
      ? IMPORTED
      : obstacle && obstacle !== "holds a function"
        ? `a type ${obstacle}`
        : "functions cannot pass as data";
    reasons.set(reason, [...(reasons.get(reason) ?? []), name]);
  }
  if (unchecked.length > 0)
    reasons.set(IMPORTED, [...(reasons.get(IMPORTED) ?? []), ...unchecked.map((name) => `property ${name}`)]);
  return reasons;
}

export function exportsOf(program: Program, model: Model, mapping: Mapping): Exports {
  const types = [...program.scope.types.values(), ...program.scope.aliases.values()]
    .flat()
    .filter(({ span }) => span?.source === program.source);
  const callable = new Set(program.definitions.filter(({ name }) => isAccepted(() => model.oracle(name))));
  const functions = identifiers([...callable], ["arbitraries", "properties"]);
  const arbitraries = [
    ...types.map(ofType),
    ...[...callable].flatMap((one) => ofPredicate(program, one)),
  ].filter(({ args }) => isAccepted(() => model.arbitrary(...args)));
  const unchecked = program.properties.filter(({ test }) => callsJavaScript(test)).map(({ name }) => name);
  return {
    types,
    functions,
    arbitraries: identifiers(arbitraries),
    unchecked,
    leftOut: byReason(
      program.definitions.filter((one) => !callable.has(one)),
      unchecked,
      mapping,
    ),
  };
}
