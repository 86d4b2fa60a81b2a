import { builders } from "prettier/doc";
import type { TypeExpression } from "../ast.js";
import type { Comments, Doc } from "./comments.js";

function wrapIf(needed: boolean, type: TypeExpression): string {
  return needed ? `(${typeText(type)})` : typeText(type);
}

export function typeText(type: TypeExpression): string {
  switch (type.kind) {
    case "blank":
      return type.label;
    case "tuple":
      return `(${type.items.map(typeText).join(", ")})`;
    case "function":
      return `${wrapIf(type.from.kind === "function", type.from)} -> ${typeText(type.to)}`;
    case "named": {
      const args = type.args.map((arg) =>
        wrapIf(arg.kind === "function" || (arg.kind === "named" && arg.args.length > 0), arg),
      );
      return [type.name.text, ...args].join(" ");
    }
  }
}

/** A signature's type, which can break before each of its outermost arrows. */
export function signatureDoc(type: TypeExpression, comments: Comments): Doc {
  const parts: Doc[] = [];
  let rest = type;
  for (; rest.kind === "function"; rest = rest.to) {
    parts.push(wrapIf(rest.from.kind === "function", rest.from), comments.gap(rest.to), "-> ");
  }
  return builders.group([...parts, typeText(rest)]);
}
