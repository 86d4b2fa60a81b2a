// The TypeScript declarations of a generated module.
import { formOf } from "@pun-lang/interpreter/internal";
import { type Constructor, type DataType, printType, type Type } from "@pun-lang/types";
import type { Exports } from "./exports.js";
import { MARK } from "./mark.js";
import { identifiers } from "./names.js";

const BUILT_IN = `/** A number in the safe range, and a bigint outside it. Either may be passed in. */
export type Int = number | bigint;

export type Bst<K, V> = null | {
  readonly left: Bst<K, V>;
  readonly key: K;
  readonly value: V;
  readonly right: Bst<K, V>;
};`;

const PROPERTIES = `export declare const properties: readonly {
  readonly name: string;
  /** Throws unless the property passes. */
  readonly check: (options?: { readonly seed?: number; readonly tests?: number }) => void;
}[];`;

/** The file's own types, and then the others that those and the functions use. */
function typesUsed({ types: own, functions }: Exports): DataType[] {
  const found = new Set(own);
  const visit = (type: Type): void => {
    if (type.kind === "function") [type.from, type.to].forEach(visit);
    if (type.kind !== "data") return;
    if (["declared", "record"].includes(type.data.notation)) found.add(type.data);
    type.args.forEach(visit);
  };
  for (const { type } of functions.keys()) visit(type);
  for (const { constructors } of found) for (const { fields } of constructors) fields.forEach(visit);
  return [...found];
}

export function declarationsOf(exports: Exports): string {
  const names = identifiers(typesUsed(exports), ["Int", "Bst"]);
  const generic = (name: string | undefined, args: readonly string[]): string =>
    args.length === 0 ? `${name}` : `${name}<${args.join(", ")}>`;

  /** What a function gives is the caller's own to change. Only a data type's fields keep their type variables. */
  const print = (type: Type, place: "argument" | "result" | "field"): string => {
    if (type.kind === "boolean") return "boolean";
    if (type.kind === "function") return "never";
    if (type.kind !== "data") return type.kind === "variable" && place === "field" ? `$${type.id}` : "Int";
    const args = type.args.map((arg) => print(arg, place));
    const modifier = place === "result" ? "" : "readonly ";
    switch (formOf(type)) {
      case "float":
        return "number";
      case "character":
      case "string":
        return "string";
      case "list":
        return `${modifier}${args[0].startsWith("readonly ") ? `(${args[0]})` : args[0]}[]`;
      case "tuple":
        return `${modifier}[${args.join(", ")}]`;
      case "tree":
        return generic("Bst", args);
      default:
        return generic(names.get(type.data), args);
    }
  };

  const members = ({ fields, labels }: Constructor): string[] => {
    const types = fields.map((field) => print(field, "field"));
    if (labels) return labels.map((label, at) => `readonly ${JSON.stringify(label)}: ${types[at]}`);
    return types.length === 0 ? [] : [`readonly fields: readonly [${types.join(", ")}]`];
  };

  const types = Array.from(names, ([{ arity, constructors, notation }, name]) => {
    const variants = constructors.map((tag) =>
      notation === "record"
        ? ` {${members(tag)
            .map((member) => `\n  ${member};`)
            .join("")}\n}`
        : `\n  | { ${[`readonly tag: ${JSON.stringify(tag.name)}`, ...members(tag)].join("; ")} }`,
    );
    const parameters = Array.from({ length: arity }, (_, id) => `$${id}`);
    return `export type ${generic(name, parameters)} =${variants.join("")};`;
  });

  const functions = Array.from(exports.functions, ([{ name, type }, identifier]) => {
    const parameters: string[] = [];
    let result = type;
    for (; result.kind === "function"; result = result.to)
      parameters.push(`x${parameters.length + 1}: ${print(result.from, "argument")}`);
    const declaration = `export declare function ${identifier}(${parameters.join(", ")}): ${print(result, "result")};`;
    return `/** \`${name} : ${printType(type)}\` */\n${declaration}`;
  });

  const arbitraries = Array.from(
    exports.arbitraries,
    ([{ type }, key]) => `  readonly ${key}: $Arbitrary<${print(type, "result")}>;\n`,
  );

  return `${[
    `${MARK}\nimport type { Arbitrary as $Arbitrary } from "fast-check";`,
    BUILT_IN,
    ...types,
    ...functions,
    `/** Any value of each type, and the values that meet each predicate. */
export declare const arbitraries: {\n${arbitraries.join("")}};`,
    PROPERTIES,
  ].join("\n\n")}\n`;
}
