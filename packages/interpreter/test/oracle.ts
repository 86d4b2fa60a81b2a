// A plain evaluator over the AST. It shares nothing with the compiler but the parser and the prelude's text.
// It knows no types, so it has no `sum` of floats, and its `abs` keeps the sign of `-0.0`.
import { parse } from "@pun-lang/syntax";
import { check } from "@pun-lang/types";
import { fieldValues } from "../src/index.js";

class Stop {
  constructor(readonly cause: "error" | "steps") {}
}

const data = (name, ...fields) => ({ name, fields });
const NIL = data("[]");
const listOf = (items, tail = NIL) => items.reduceRight((rest, item) => data("::", item, rest), tail);

function itemsOf(list) {
  const items = [];
  for (let rest = list; rest.name === "::"; rest = rest.fields[1]) items.push(rest.fields[0]);
  return items;
}

/** A record has no name, and named fields are kept in the order of their labels. */
function labelled(name, entries) {
  const sorted = [...new Map(entries)].sort(([a], [b]) => (a < b ? -1 : 1));
  return { name, labels: sorted.map(([label]) => label), fields: sorted.map(([, value]) => value) };
}

const fieldOf = ({ labels, fields }, label) => fields[labels.indexOf(label.text)];

function equal(a, b) {
  if (typeof a === "function") throw new Stop("error");
  if (typeof a !== "object") return a === b || Object.is(a, b);
  return a.name === b.name && a.fields.every((field, index) => equal(field, b.fields[index]));
}

/** An integer is a bigint, a float a number, and a character a string. Gives NaN if neither comes first. */
function order(a, b) {
  if (typeof a === "string") return a.codePointAt(0) - b.codePointAt(0);
  if (typeof a !== "object") return a < b ? -1 : a > b ? 1 : a === b ? 0 : Number.NaN;
  if (a.name === "[]" || b.name === "[]") return a.fields.length - b.fields.length;
  return order(a.fields[0], b.fields[0]) || order(a.fields[1], b.fields[1]);
}

function whole(rounded) {
  if (!Number.isFinite(rounded)) throw new Stop("error");
  return BigInt(rounded);
}

/** What the prelude's text does not define. */
const PRIMITIVES = {
  ord: (c) => BigInt(c.codePointAt(0)),
  chr: (n) => {
    if (n < 0n || n > 0x10ffffn) throw new Stop("error");
    return String.fromCodePoint(Number(n));
  },
  "to-float": Number,
  floor: (x) => whole(Math.floor(x)),
  round: (x) => whole(Math.round(x)),
  sqrt: Math.sqrt,
};

function divide(a, b) {
  if (typeof a === "number") return a / b;
  if (b === 0n) throw new Stop("error");
  return a / b - (a % b !== 0n && a < 0n !== b < 0n ? 1n : 0n);
}

const LEFT_TO_RIGHT = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": divide,
  "%": (a, b) => a - b * divide(a, b),
  "<": (a, b) => order(a, b) < 0,
  "<=": (a, b) => order(a, b) <= 0,
  ">": (a, b) => order(a, b) > 0,
  ">=": (a, b) => order(a, b) >= 0,
  "==": equal,
  "!=": (a, b) => !equal(a, b),
};

/** An environment is a function from a name to its value. */
const extend = (env, name, get) => (wanted) => (wanted === name ? get() : env(wanted));

/** The environment with the pattern's variables, or nothing if the value does not match. */
function match(pattern, value, env) {
  const fields = (name, patterns = []) =>
    value.name === name
      ? patterns.reduce((inner, part, index) => inner && match(part, value.fields[index], inner), env)
      : undefined;
  switch (pattern.kind) {
    case "wildcard":
    case "unit":
      return env;
    case "variable":
      return extend(env, pattern.name, () => value);
    case "integer":
    case "boolean":
    case "float":
    case "character":
      return value === pattern.value ? env : undefined;
    case "string":
      return equal(value, listOf([...pattern.value])) ? env : undefined;
    case "annotated":
      return match(pattern.pattern, value, env);
    case "record":
      return pattern.entries.reduce(
        (inner, entry) => inner && match(entry.value, fieldOf(value, entry.label), inner),
        pattern.tag === undefined || pattern.tag.text === value.name ? env : undefined,
      );
    case "tuple":
      return fields("()", pattern.items);
    case "list": {
      const [head, ...items] = pattern.items;
      return head ? fields("::", [head, { kind: "list", items }]) : fields("[]");
    }
    case "cons":
      return fields("::", [pattern.head, pattern.tail]);
    case "leaf":
      return fields("leaf");
    case "node":
      return fields("node", pattern.fields);
    case "construct":
      return fields(pattern.name.text, pattern.fields);
  }
}

class Evaluator {
  constructor(private fuel: number) {}

  abstraction(parameters, body, env, args = []) {
    if (args.length < parameters.length)
      return (arg) => this.abstraction(parameters, body, env, [...args, arg]);
    const inner = parameters.reduce(
      (outer, { text, pattern = { kind: "variable", name: text } }, at) =>
        outer && match(pattern, args[at], outer),
      env,
    );
    if (inner === undefined) throw new Stop("error");
    return this.term(body, inner);
  }

  term(term, env) {
    if (this.fuel-- === 0) throw new Stop("steps");
    const value = (part) => this.term(part, env);
    switch (term.kind) {
      case "integer":
      case "boolean":
      case "float":
      case "character":
        return term.value;
      case "string":
        return listOf([...term.value]);
      case "annotated":
        return value(term.term);
      case "record": {
        const base = term.base && value(term.base);
        return labelled(base?.name ?? term.tag?.text ?? "{}", [
          ...(base?.labels.map((label, at) => [label, base.fields[at]]) ?? []),
          ...term.entries.map((entry) => [entry.label.text, value(entry.value)]),
        ]);
      }
      case "select":
        return term.labels.reduce(fieldOf, value(term.subject));
      case "section":
        return (a) => (b) => this.operators({ operators: [term.operator], operands: [a, b] }, (same) => same);
      case "unit":
        return data("()");
      case "variable":
        return env(term.name);
      case "tuple":
        return data("()", ...term.items.map(value));
      case "list":
        return listOf(term.items.map(value));
      case "leaf":
        return data("leaf");
      case "node":
        return data("node", ...term.fields.map(value));
      case "construct":
        return data(term.name.text, ...term.fields.map(value));
      case "lambda":
        return this.abstraction(term.parameters, term.body, env);
      case "apply":
        return term.args.reduce((callee, arg) => callee(value(arg)), value(term.callee));
      case "let":
        return this.term(
          term.body,
          term.bindings.reduce((outer, binding) => this.binding(binding, outer), env),
        );
      case "rec":
        return this.term(
          term.body,
          extend(env, term.name.text, () => value(term)),
        );
      case "if":
        return value(term.branches.find(({ condition }) => value(condition))?.result ?? term.otherwise);
      case "case": {
        const subject = value(term.subject);
        for (const { pattern, guard, body } of term.arms) {
          const inner = match(pattern, subject, env);
          if (inner && (!guard || this.term(guard, inner))) return this.term(body, inner);
        }
        throw new Stop("error");
      }
      case "negate":
        return -value(term.operand);
      case "operators":
        return this.operators(term, value);
    }
  }

  binding({ pattern, parameters, value }, env) {
    if (parameters.length > 0) {
      const inner = extend(env, pattern.name, () => this.abstraction(parameters, value, inner));
      return inner;
    }
    const inner = match(pattern, this.term(value, env), env);
    if (inner === undefined) throw new Stop("error");
    return inner;
  }

  operators({ operators, operands }, value) {
    switch (operators[0]) {
      case "==>":
        return !operands.slice(0, -1).every(value) || value(operands.at(-1));
      case "||":
        return operands.some(value);
      case "&&":
        return operands.every(value);
      case "::":
      case "++":
        return operands
          .map(value)
          .reduceRight((rest, left, index) =>
            listOf(operators[index] === "::" ? [left] : itemsOf(left), rest),
          );
      default:
        return operators.reduce(
          (left, operator, index) => LEFT_TO_RIGHT[operator](left, value(operands[index + 1])),
          value(operands[0]),
        );
    }
  }

  file(definitions, outer) {
    const values = new Map();
    const env = (name) => {
      const definition = definitions.get(name);
      if (definition === undefined) return outer(name);
      if (!values.has(name)) values.set(name, this.abstraction(definition.parameters, definition.body, env));
      return values.get(name);
    };
    return env;
  }
}

function definitionsOf(source) {
  const definitions = parse(source).module.declarations.filter(({ kind }) => kind === "definition");
  return new Map(definitions.map((definition) => [definition.name.text, definition]));
}

const PRELUDE = definitionsOf(check({ name: "", text: "" }).program.scope.values.get("id")[0].span.source);

const opaque = (value) =>
  typeof value === "function"
    ? "function"
    : typeof value === "object"
      ? { name: value.name, fields: value.fields.map(opaque) }
      : value;

/** An evaluator for terms over a source without imports. Its outcomes compare with those of `outcomeOf`. */
export function oracleFor(source) {
  const definitions = definitionsOf(source);
  return (term, fuel = 1_000_000) => {
    const evaluator = new Evaluator(fuel);
    try {
      return opaque(
        evaluator.term(
          term,
          evaluator.file(
            definitions,
            evaluator.file(PRELUDE, (name) => PRIMITIVES[name]),
          ),
        ),
      );
    } catch (error) {
      if (error instanceof Stop) return { halted: error.cause };
      throw error;
    }
  };
}

/** The result of a compiled run, in the oracle's terms. */
export function outcomeOf(result) {
  if (typeof result === "function") return "function";
  if (typeof result !== "object") return typeof result === "number" ? BigInt(result) : result;
  if (!("tag" in result)) return { halted: result.cause };
  const { name, labels, data } = result.tag;
  if (data.notation === "float") return result.f0;
  if (data.notation === "character") return String.fromCodePoint(result.f0);
  const fields = fieldValues(result).map(outcomeOf);
  if (labels === undefined) return { name, fields };
  return {
    name: data.notation === "record" ? "{}" : name,
    fields: labelled(
      name,
      labels.map((label, at) => [label, fields[at]]),
    ).fields,
  };
}
