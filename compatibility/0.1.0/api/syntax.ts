import assert from "node:assert/strict";
import {
  type Arm,
  type Binding,
  type Branch,
  type Child,
  childrenOf,
  type ConstructorDeclaration,
  type Declaration,
  type DeclarationOf,
  type Decoded,
  decode,
  type Diagnostic,
  errorAt,
  format,
  type Highlight,
  highlight,
  KEYWORDS,
  type Label,
  type Module,
  type Name,
  type Operator,
  type Paint,
  parse,
  parseTerm,
  parseType,
  type Path,
  type Pattern,
  type Place,
  placeOf,
  printTerm,
  type PropertyParameter,
  renderDiagnostic,
  replaceAt,
  type Result,
  type Source,
  type Span,
  type Term,
  type TermOf,
  type TypeExpression,
} from "@pun-lang/syntax";
import { source, textOf, valueOf } from "./shared.js";

const decoded: Decoded = decode(new Uint8Array([0xff, 0xfe, 0x61, 0]));
assert.equal("text" in decoded ? decoded.text : decoded.problem, "a");

const file: Source = {
  name: "a.pun",
  text: `// Boxes.
data Box a = Empty | Full [a] .
property p (b : Box integer) . let n = 1 in if true then n < 2 else case b of ; Full [x] -> x > 0 ; _ -> true .
open : Box a -> a .
open box = box .
import "b.pun" .`,
};
const module: Module = parse(file).module;
const declarations: readonly Declaration[] = module.declarations;
assert.deepEqual(
  declarations.map(({ kind }) => kind),
  ["data", "property", "signature", "definition", "import"],
);
assert.deepEqual([module.source, module.comments.map(textOf)], [file, ["// Boxes."]]);
assert.equal(parse(source(`${file.text} one = 1 .`), module).module.declarations.length, 6);

const [data, second, signature, definition, imported] = declarations;
assert(data.kind === "data" && second.kind === "property" && signature.kind === "signature");
assert(definition.kind === "definition" && imported.kind === "import");
assert.deepEqual(
  [signature.type.kind, definition.parameters[0].text, imported.path],
  ["function", "box", "b.pun"],
);
const full: ConstructorDeclaration = data.constructors[1];
const name: Name = full.name;
assert.deepEqual([name.text, full.fields.length], ["Full", 1]);
const property: DeclarationOf<"property"> = second;
const parameter: PropertyParameter = property.parameters[0];
assert.deepEqual([parameter.name.text, parameter.annotation?.kind], ["b", "named"]);

assert(property.body.kind === "let" && property.body.body.kind === "if");
const binding: Binding = property.body.bindings[0];
assert.deepEqual([binding.pattern.kind, binding.parameters, printTerm(binding.value)], ["variable", [], "1"]);
const conditional: TermOf<"if"> = property.body.body;
const branch: Branch = conditional.branches[0];
assert(branch.condition.kind === "boolean" && branch.result.kind === "operators");
const operators: readonly Operator[] = branch.result.operators;
assert.deepEqual(operators, ["<"]);
assert(conditional.otherwise.kind === "case");
const arm: Arm = conditional.otherwise.arms[0];
const pattern: Pattern = arm.pattern;
assert(pattern.kind === "construct");
assert.deepEqual([pattern.name.text, pattern.fields.length, textOf(arm.body.span)], ["Full", 1, "x > 0"]);

const parsed: Result<Term> = parseTerm(source("f (1)   [2]"));
const term = valueOf(parsed);
assert.equal(printTerm(term), "f 1 [2]");
const long = valueOf(parseTerm(source("[1000000, 2000000, 3000000]")));
assert(printTerm(long, 12).includes("\n"));
const children: readonly Child[] = childrenOf(term);
assert.deepEqual(
  children.map((child) => printTerm(child.term)),
  ["f", "1", "[2]"],
);
const path: Path = children[1].path;
const seven: Term = { kind: "integer", value: 7n, span: term.span };
assert.deepEqual([printTerm(replaceAt(term, path, seven)), printTerm(term)], ["f 7 [2]", "f 1 [2]"]);

const type: TypeExpression = valueOf(parseType(source("list a -> (0, boolean)")));
assert(type.kind === "function" && type.from.kind === "named" && type.to.kind === "tuple");
assert.deepEqual([type.from.name.text, type.to.items[0].kind], ["list", "blank"]);

assert.equal(valueOf(format(source("double x=x+x. // Twice."))), "double x = x + x . // Twice.\n");
const refused = format(source("one = ("));
assert(!refused.ok && refused.diagnostics[0].severity === "error");
assert.equal(parse(source("one = ( . two = 2 .")).module.declarations[0].kind, "broken");

const span: Span = name.span;
const place: Place = placeOf(span);
assert.deepEqual([place.file, place.line, place.column], ["a.pun", 2, 22]);
const diagnostic: Diagnostic = errorAt(span, "A title", "a message", "A hint.");
const label: Label = diagnostic.labels[0];
assert.deepEqual(
  [diagnostic.title, diagnostic.hint, label.message, label.span],
  ["A title", "A hint.", "a message", span],
);
assert.match(renderDiagnostic(errorAt(span, "A title")), /^a\.pun:2:22: error: A title/);
const paint: Paint = (role, text) => `<${role}>${text}`;
assert.match(renderDiagnostic({ severity: "warning", title: "Own", labels: [label] }, paint), /<warning>/);

const highlights: readonly Highlight[] = highlight(source("if x // c"));
assert.deepEqual(
  highlights.map((one) => [one.kind, textOf(one.span)]),
  [
    ["keyword", "if"],
    ["name", "x"],
    ["comment", "// c"],
  ],
);
assert([...KEYWORDS].includes("property"));
