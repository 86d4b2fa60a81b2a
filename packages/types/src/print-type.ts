import { prune, type Working } from "./infer/unknown.js";
import type { Program } from "./program.js";
import { CHAR, type DataType, isString, LIST, type Type } from "./type.js";

interface Naming {
  of(data: DataType): string;
  /** Whether `String` means a list of characters. */
  readonly hasString: boolean;
}

const AS_DECLARED: Naming = { of: ({ name }) => name, hasString: true };

/** A printer that gives a type variable the same name in every type that it prints. */
export function typePrinter(
  reserved: ReadonlySet<string> = new Set(),
  maxParts = Number.POSITIVE_INFINITY,
  naming = AS_DECLARED,
): (type: Working) => string {
  const names = new Map<object | number, string>();
  let issued = 0;
  let parts = 0;
  const nameOf = (key: object | number): string => {
    let name = names.get(key);
    while (name === undefined || reserved.has(name)) {
      name = String.fromCharCode(97 + (issued % 26)) + (issued < 26 ? "" : Math.floor(issued / 26));
      issued++;
    }
    names.set(key, name);
    return name;
  };
  const print = (whole: Working, position: "free" | "left of arrow" | "argument"): string => {
    const type = prune(whole);
    if (parts++ > maxParts) return "…";
    switch (type.kind) {
      case "integer":
      case "boolean":
        return type.kind;
      case "variable":
        return nameOf(type.id);
      case "unknown":
        return type.rigid ?? (type.needs ? "integer" : nameOf(type));
      case "function": {
        const text = `${print(type.from, "left of arrow")} -> ${print(type.to, "free")}`;
        return position === "free" ? text : `(${text})`;
      }
      case "data": {
        if (type.args.length === 0) return naming.of(type.data);
        const item = prune(type.args[0]);
        if (naming.hasString && type.data === LIST && item.kind === "data" && item.data === CHAR)
          return "String";
        if (type.data.notation === "tuple")
          return `(${type.args.map((arg) => print(arg, "free")).join(", ")})`;
        const text = [naming.of(type.data), ...type.args.map((arg) => print(arg, "argument"))].join(" ");
        return position === "argument" ? `(${text})` : text;
      }
    }
  };
  return (type) => {
    parts = 0;
    return print(type, "free");
  };
}

/** The type as it is written in a signature. */
export function printType(type: Type): string {
  return typePrinter()(type);
}

/** The name under which a term that is checked against the program finds a data type. */
export function nameOfType({ scope }: Program, data: DataType): string {
  if (data.span === undefined && !/^[A-Z]/.test(data.name)) return data.name;
  let name = data.name;
  while (scope.aliases.has(name) || scope.types.get(name)?.some((other) => other !== data)) name += "'";
  return name;
}

/** As `printType`, but it reads back beside a program that hides some types' names. */
export function printTypeIn(program: Program, type: Type): string {
  const [alias, ...others] = program.scope.aliases.get("String") ?? [];
  const hasString = isString(alias?.type) && others.length === 0 && !program.scope.types.has("String");
  return typePrinter(undefined, undefined, { of: (data) => nameOfType(program, data), hasString })(type);
}
