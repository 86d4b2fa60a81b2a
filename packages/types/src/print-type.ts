import { prune, type Working } from "./infer/unknown.js";
import type { Type } from "./type.js";

/** A printer that gives a type variable the same name in every type that it prints. */
export function typePrinter(
  reserved: ReadonlySet<string> = new Set(),
  maxParts = Number.POSITIVE_INFINITY,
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
        return type.rigid ?? nameOf(type);
      case "function": {
        const text = `${print(type.from, "left of arrow")} -> ${print(type.to, "free")}`;
        return position === "free" ? text : `(${text})`;
      }
      case "data": {
        if (type.args.length === 0) return type.data.name;
        if (type.data.notation === "tuple")
          return `(${type.args.map((arg) => print(arg, "free")).join(", ")})`;
        const text = [type.data.name, ...type.args.map((arg) => print(arg, "argument"))].join(" ");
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
