// Arbitrary trees of every form, without spans. They need not be well typed.
import fc from "fast-check";
import { PRECEDENCE } from "../src/ast.js";

const node = (kind, fields = {}) =>
  fc.record({ kind: fc.constant(kind), ...fields }, { noNullPrototype: true });
const record = (fields) => fc.record(fields, { noNullPrototype: true });
const some = (item, minLength, maxLength = 3) => fc.array(item, { minLength, maxLength });

const word = fc.constantFrom("x", "f", "node", "list", "n-1", "k'", "é", "a-rather-long-name");
const name = record({ text: word });
const capital = record({ text: fc.constantFrom("A", "Just") });
const variable = node("variable", { name: word });

const label = record({
  text: fc.constantFrom("x", "k'", "if", "in", "type", "data", "property", "import", "Name"),
});
const character = fc.oneof(
  fc.constantFrom(..."a\"'\\/-.;\n\0\u001b\u0301\u202e\u2028😀\ud800"),
  fc.string({ unit: "binary", minLength: 1, maxLength: 1 }),
);
const type = fc.constantFrom(
  { kind: "named", name: { text: "T" }, args: [] },
  {
    kind: "function",
    from: { kind: "blank", label: "0" },
    to: { kind: "named", name: { text: "a" }, args: [] },
  },
);
const entries = (part) => some(record({ label, value: part }), 1);

const atoms = [
  node("float", { value: fc.double({ noNaN: true, noDefaultInfinity: true }) }),
  node("character", { value: character }),
  node("string", { value: fc.string({ unit: character, maxLength: 5 }) }),
  variable,
  node("integer", { value: fc.oneof(fc.bigInt(-2n, 2n), fc.bigInt()) }),
  node("boolean", { value: fc.boolean() }),
  node("unit"),
  node("leaf"),
  node("construct", { name: capital, fields: fc.constant([]) }),
];

const data = (part) => [
  node("tuple", { items: some(part, 2) }),
  node("list", { items: some(part, 0) }),
  node("node", { fields: some(part, 4, 4) }),
  node("construct", { name: capital, fields: some(part, 1) }),
  node("record", { entries: entries(part) }),
  node("record", { tag: capital, entries: entries(part) }),
];

const pattern = fc.memo((depth) => {
  const simple = fc.oneof(node("wildcard"), ...atoms);
  if (depth <= 1) return simple;
  const part = pattern(depth - 1);
  return fc.oneof(
    { arbitrary: simple, weight: 5 },
    ...data(part),
    node("cons", { head: part, tail: part }),
    node("annotated", { pattern: part, type }),
  );
});

const parameter = fc.oneof(name, name, record({ text: fc.constant("_"), pattern: pattern(2) }));

const term = fc.memo((depth) => {
  const simple = fc.oneof(
    ...atoms,
    variable,
    node("section", { operator: fc.constantFrom(...PRECEDENCE.flat()) }),
  );
  if (depth <= 1) return simple;
  const part = term(depth - 1);
  const binding = fc.oneof(
    record({ pattern: pattern(3), parameters: fc.constant([]), value: part }),
    record({ pattern: variable, parameters: some(parameter, 1), value: part }),
  );
  const armPattern = fc.oneof(node("leaf"), pattern(3));
  const arm = fc.oneof(
    record({ pattern: armPattern, body: part }),
    record({ pattern: armPattern, guard: part, body: part }),
  );
  const operators = fc
    .constantFrom(...PRECEDENCE)
    .chain((row) => some(fc.constantFrom(...row), 1, 2))
    .chain((list) =>
      node("operators", {
        operators: fc.constant(list),
        operands: some(part, list.length + 1, list.length + 1),
      }),
    );
  return fc.oneof(
    { arbitrary: simple, weight: 5 },
    ...data(part),
    node("lambda", { parameters: some(parameter, 1), body: part }),
    node("apply", { callee: part, args: some(part, 1) }),
    node("let", { bindings: some(binding, 1, 2), body: part }),
    node("rec", { name, body: part }),
    node("if", { branches: some(record({ condition: part, result: part }), 1, 2), otherwise: part }),
    {
      arbitrary: node("case", { subject: part, arms: some(arm, 1) }),
      weight: 3,
    },
    node("negate", { operand: part.filter(({ kind }) => kind !== "integer" && kind !== "float") }),
    node("record", { base: part, entries: entries(part) }),
    { arbitrary: node("select", { subject: part, labels: some(label, 1, 2) }), weight: 2 },
    node("annotated", { term: part, type }),
    { arbitrary: operators, weight: 3 },
  );
});

const NOWHERE = { source: { name: "", text: "" }, start: 0, end: 0 };

export function withSpans(tree) {
  if (Array.isArray(tree)) return tree.map(withSpans);
  if (typeof tree !== "object") return tree;
  const fields = Object.entries(tree).map(([key, value]) => [key, withSpans(value)]);
  return { ...Object.fromEntries(fields), span: NOWHERE };
}

export const terms = term(5);
