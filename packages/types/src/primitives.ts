// The part of the prelude that pun cannot define in itself.
import type { Core, Definition, Primitive, Variable } from "./core.js";
import { PRELUDE_SPAN } from "./prelude.js";
import type { Scope } from "./program.js";
import { CHAR, CHAR_TYPE, FLOAT, FLOAT_TYPE, INTEGER, STRING, type Type } from "./type.js";

const span = PRELUDE_SPAN;

function unary(name: string, from: Type, to: Type, result: (argument: Core) => Core): Definition {
  const variable: Variable = { kind: "variable", name: "x", span };
  const body: Core = {
    kind: "lambda",
    parameters: [variable],
    body: result({ kind: "local", variable, span }),
    span,
  };
  return { kind: "definition", name, span, type: { kind: "function", from, to }, body };
}

const primitive = (operation: Primitive, from: Type, to: Type): Definition =>
  unary(operation, from, to, (argument) => ({ kind: "primitive", operation, args: [argument], span }));

const DEFINITIONS = [
  unary("ord", CHAR_TYPE, INTEGER, (subject) => ({
    kind: "field",
    subject,
    tag: CHAR.constructors[0],
    index: 0,
    span,
  })),
  primitive("chr", INTEGER, CHAR_TYPE),
  primitive("to-float", INTEGER, FLOAT_TYPE),
  primitive("floor", FLOAT_TYPE, INTEGER),
  primitive("round", FLOAT_TYPE, INTEGER),
  primitive("sqrt", FLOAT_TYPE, FLOAT_TYPE),
];

export const PRIMITIVES: Scope = {
  values: new Map(DEFINITIONS.map((definition) => [definition.name, [definition]])),
  types: new Map([CHAR, FLOAT].map((data) => [data.name, [data]])),
  aliases: new Map([
    ["String", [{ kind: "alias", name: "String", arity: 0, type: STRING, span: undefined }]],
  ]),
  constructors: new Map(),
};
