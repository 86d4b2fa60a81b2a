import assert from "node:assert/strict";
import {
  type Entry,
  type FunctionParameter,
  format,
  type ImportedName,
  type Pattern,
  parse,
  parseTerm,
  printTerm,
  type Term,
} from "@pun-lang/syntax";
import { source, textOf, valueOf } from "./shared.js";

const termOf = (text: string): Term => valueOf(parseTerm(source(text)));

const record = termOf(`{ ...base, price: 0.5, mark: 'é', sku: "a\\n" }`);
assert(record.kind === "record" && record.base?.kind === "variable" && record.tag === undefined);
const entries: readonly Entry<Term>[] = record.entries;
assert.deepEqual(
  entries.map(({ label, value }) => [label.text, value.kind, "value" in value && value.value]),
  [
    ["price", "float", 0.5],
    ["mark", "character", "é"],
    ["sku", "string", "a\n"],
  ],
);
assert.equal(textOf(entries[0].span), "price: 0.5");

const selected = termOf("order.line.sku");
assert(selected.kind === "select" && selected.subject.kind === "variable");
assert.deepEqual(
  selected.labels.map(({ text }) => text),
  ["line", "sku"],
);
const annotated = termOf("((+) : Float -> Float -> Float)");
assert(annotated.kind === "annotated" && annotated.type.kind === "function");
assert(annotated.term.kind === "section" && annotated.term.operator === "+");
const guarded = termOf("case c of ; Set { key } if key != 0 -> 1 ; _ -> 0");
assert(guarded.kind === "case" && guarded.arms[0].guard && !guarded.arms[1].guard);
const { pattern } = guarded.arms[0];
assert(pattern.kind === "record" && pattern.tag?.text === "Set");
const field: Entry<Pattern> = pattern.entries[0];
assert.deepEqual([field.label.text, field.value.kind], ["key", "variable"]);
for (const term of [record, selected, annotated, guarded])
  assert.equal(printTerm(termOf(printTerm(term))), printTerm(term));

const text = `import "./a.ts" { Parse as parse : String -> integer } .
data Point = { x : Float } .
type Table v = list (String, v) .
first (a, _) b = a .`;
const [foreign, data, alias, definition] = parse(source(text)).module.declarations;
assert(foreign.kind === "foreign" && foreign.path.text === "./a.ts");
const imported: ImportedName = foreign.names[0];
assert.deepEqual(
  [imported.exported.text, imported.name.text, imported.type.kind],
  ["Parse", "parse", "function"],
);
assert(data.kind === "data" && data.record && data.constructors[0].labels?.[0].text === "x");
assert(alias.kind === "alias" && alias.name.text === "Table" && alias.parameters[0].text === "v");
assert(definition.kind === "definition");
const [pair, plain]: readonly FunctionParameter[] = definition.parameters;
assert.deepEqual([pair.text, pair.pattern?.kind, plain.text, plain.pattern], ["_", "tuple", "b", undefined]);
assert.equal(parse(source(valueOf(format(source(text))))).module.declarations.length, 4);
