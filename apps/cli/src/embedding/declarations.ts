// The TypeScript declarations of a generated module.
import { formOf } from "@pun-lang/interpreter/internal";
import { type Constructor, LIST, printType, type Type } from "@pun-lang/types";
import { CHAR, isData, type Mapping } from "@pun-lang/types/internal";
import type { Exports } from "./exports.js";
import { type Declared, listedParameters, typesIn } from "./listed.js";
import { MARK } from "./mark.js";
import { identifiers } from "./names.js";

const INT = `/** A number in the safe range, and a bigint outside it. Either may be passed in. */
export type Int = number | bigint;`;

const BST = `export type Bst<K, V> = null | {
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
function typesUsed({ types: own, functions }: Exports, mapping: Mapping): Declared[] {
  const found = new Set(own);
  const visit = (type: Type): void => {
    if (type.kind === "function") [type.from, type.to].forEach(visit);
    if (type.kind !== "data") return;
    if (["variant", "name", "record"].includes(formOf(type, mapping))) found.add(type.data);
    type.args.forEach(visit);
  };
  for (const { type } of functions.keys()) visit(type);
  for (const declared of found) typesIn(declared).forEach(visit);
  return [...found];
}

export function declarationsOf(exports: Exports, mapping: Mapping): string {
  const names = identifiers(typesUsed(exports, mapping), ["Int", "Bst"]);
  const listedIn = listedParameters([...names.keys()]);
  const generic = (name: string | undefined, args: readonly string[]): string =>
    args.length === 0 ? `${name}` : `${name}<${args.join(", ")}>`;

  /** What a function gives is the caller's own to change. Only a data type's fields keep their type variables. */
  const print = (type: Type, place: "argument" | "result" | "field"): string => {
    if (type.kind === "boolean") return "boolean";
    if (type.kind === "function") return "never";
    if (type.kind === "variable" && place === "field") return `$${type.id}`;
    const form = formOf(type, mapping);
    if (type.kind !== "data") return form === "number" ? "number" : "Int";
    const args = type.args.map((arg) => print(arg, place));
    const modifier = place === "result" ? "" : "readonly ";
    switch (form) {
      case "optional":
        return `${args[0]} | undefined`;
      case "float":
        return "number";
      case "character":
      case "string":
        return "string";
      case "list":
        if (place === "field" && type.args[0].kind === "variable") return `${args[0]}s`;
        return `${modifier}${/^readonly | undefined$/.test(args[0]) ? `(${args[0]})` : args[0]}[]`;
      case "void":
      case "tuple":
        return `${modifier}[${args.join(", ")}]`;
      case "tree":
        return generic("Bst", args);
      default: {
        const items = listedIn(type.data).map((at) => type.args[at]);
        const usual = !items.some(
          (item) => isData(item, CHAR) || (place === "field" && item.kind === "variable"),
        );
        const lists = usual
          ? []
          : items.map((item) => print({ kind: "data", data: LIST, args: [item] }, place));
        return generic(names.get(type.data), [...args, ...lists]);
      }
    }
  };

  const members = ({ fields, labels }: Constructor): string[] => {
    const types = fields.map((field) => print(field, "field"));
    const mark = (at: number): string => (formOf(fields[at], mapping) === "optional" ? "?" : "");
    if (labels)
      return labels.map((label, at) => `readonly ${JSON.stringify(label)}${mark(at)}: ${types[at]}`);
    return types.length === 0 ? [] : [`readonly fields: readonly [${types.join(", ")}]`];
  };

  const variant = (tag: Constructor): string =>
    tag.labels?.includes("tag")
      ? "never"
      : `{ ${[`readonly tag: ${JSON.stringify(tag.name)}`, ...members(tag)].join("; ")} }`;

  const body = (declared: Declared): string => {
    if (declared.kind === "alias") return ` ${print(declared.type, "field")}`;
    const { constructors } = declared;
    const form = formOf({ kind: "data", data: declared, args: [] }, mapping);
    if (form === "name") return ` ${constructors.map(({ name }) => JSON.stringify(name)).join(" | ")}`;
    if (form !== "record") return constructors.map((tag) => `\n  | ${variant(tag)}`).join("");
    return ` {\n${members(constructors[0])
      .map((member) => `  ${member};\n`)
      .join("")}}`;
  };

  const types = Array.from(names, ([declared, name]) => {
    const parameters = Array.from({ length: declared.arity }, (_, id) => `$${id}`);
    const lists = listedIn(declared).map((id) => `$${id}s = readonly $${id}[]`);
    return `export type ${generic(name, [...parameters, ...lists])} =${body(declared)};`;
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
    ...(mapping === "tagged" ? [INT] : []),
    BST,
    ...types,
    ...functions,
    `/** Any value of each type, and the values that meet each predicate. */
export declare const arbitraries: {\n${arbitraries.join("")}};`,
    PROPERTIES,
  ].join("\n\n")}\n`;
}
