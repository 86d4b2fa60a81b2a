import type { CoreOf } from "@pun-lang/types";
import { FLOAT } from "@pun-lang/types/internal";
import { int } from "../integer.js";
import { takesInteger } from "../primitives.js";
import { construct } from "../value.js";
import type { Unit } from "./unit.js";

const METHODS = { "+": "add", "-": "subtract", "*": "multiply", "/": "divide", "%": "remainder" } as const;
const MAX = Number.MAX_SAFE_INTEGER;

export function literal(value: bigint | boolean, unit: Unit): string {
  if (typeof value === "boolean") return String(value);
  const integer = int.of(value);
  return typeof integer === "number" ? `(${integer})` : unit.link(integer);
}

export function construction({ tag }: CoreOf<"construct">, fields: readonly string[], unit: Unit): string {
  if (fields.length === 0) return unit.link(construct(tag));
  const named = fields.map((field, index) => `f${index}: ${field}`);
  return unit.hold(`{ tag: ${unit.link(tag)}, ${named.join(", ")} }`);
}

/** A test that the operands are numbers. Only a literal in the safe range starts with a parenthesis. */
function areNumbers(...operands: string[]): string {
  const open = operands.filter((operand) => !operand.startsWith("("));
  return open.map((operand) => `typeof ${operand} === "number"`).join(" && ") || "true";
}

/** Works on numbers in line, and leaves bigints and overflow to the runtime. */
export function arithmetic(
  { operator, span }: CoreOf<"arithmetic">,
  a: string,
  b: string,
  runtime: string,
  unit: Unit,
): string {
  const method = `${runtime}.${METHODS[operator]}`;
  if (operator === "/" || operator === "%") return unit.hold(`${method}(${a}, ${b}, ${unit.link(span)})`);
  const result = unit.fresh();
  const quick = `${a} ${operator} ${b}${operator === "*" ? " + 0" : ""}`;
  unit.emit(`let ${result};`);
  unit.emit(
    `if (!(${areNumbers(a, b)} && (${result} = ${quick}) <= ${MAX} && ${result} >= ${-MAX})) ${result} = ${method}(${a}, ${b});`,
  );
  return result;
}

/** The operators of floats work in line. The runtime does the rest. */
export function primitive(
  { operation, span }: CoreOf<"primitive">,
  [a, b]: readonly string[],
  runtime: string,
  unit: Unit,
): string {
  const float = (value: string): string =>
    unit.hold(`{ tag: ${unit.link(FLOAT.constructors[0])}, f0: ${value} }`);
  if (b !== undefined) return float(`${a}.f0 ${operation} ${b}.f0`);
  if (operation === "negate") return float(`-${a}.f0`);
  return unit.hold(
    `${runtime}.primitive("${operation}", ${takesInteger(operation) ? a : `${a}.f0`}, ${unit.link(span)})`,
  );
}

export function comparison(
  core: CoreOf<"compare">,
  a: string,
  b: string,
  runtime: string,
  unit: Unit,
): string {
  const { operator, of, left, right, span } = core;
  // Once a bigint has been through an operator, the engine no longer compiles it for numbers.
  if (of === "integers") {
    const strict = operator === "==" || operator === "!=" ? `${operator}=` : operator;
    return unit.hold(`${areNumbers(a, b)} ? ${a} ${strict} ${b} : ${runtime}.sign(${a}, ${b}) ${strict} 0`);
  }
  if (of === "characters" || of === "floats") return unit.hold(`${a}.f0 ${operator} ${b}.f0`);
  if (of === "strings") return unit.hold(`${runtime}.order(${a}, ${b}) ${operator} 0`);
  if (operator !== "==" && operator !== "!=") return unit.hold(`${a} ${operator} ${b}`);
  const unique = [left, right].some(
    (side) => side.kind === "literal" || (side.kind === "construct" && side.fields.length === 0),
  );
  const same =
    unique || of === "booleans"
      ? `${a} === ${b}`
      : of === "data"
        ? `${a} === ${b} || ${runtime}.equal(${a}, ${b})`
        : `typeof ${a} === "number" ? ${a} === ${b} : ${runtime}.equal(${a}, ${b}, ${unit.link(span)})`;
  return unit.hold(operator === "==" ? same : `!(${same})`);
}
