import assert from "node:assert/strict";
import { parseTerm, parseType } from "@pun-lang/syntax";
import {
  BST,
  type Checked,
  type CheckedTerm,
  check,
  checkTerm,
  checkType,
  type Constructor,
  type Core,
  type CoreArm,
  type CoreOf,
  type CorePattern,
  type DataType,
  type Definition,
  fieldsOf,
  inPrelude,
  LIST,
  type Loader,
  lowerTerm,
  type Meaning,
  type Mention,
  type Parameter,
  partsOf,
  type Program,
  type Property,
  printType,
  reachableFrom,
  type Survey,
  survey,
  type Type,
  tupleOf,
  type Variable,
} from "@pun-lang/types";
import { source, textOf, valueOf } from "./shared.js";

const library = { name: "box.pun", text: "data Box a = Empty | Full [a] ." };
const load: Loader = (path, importer) =>
  path === "box.pun" ? library : { problem: `${importer.name} asks too much` };
const main = source(`import "box.pun" .
size box = case box of ; Full [xs] -> length xs ; Empty -> 0 .
property p n (b : boolean) . n > 0 && b ==> n != 0 .`);
const checked: Checked = check(main, load);
assert(checked.program);
assert.deepEqual(checked.diagnostics, []);
const program: Program = checked.program;
assert.equal(program.source.name, "a.pun");
const missing = check(source('import "other.pun" .'), load);
assert(missing.program === undefined && missing.diagnostics[0].severity === "error");
assert(check(source("none = size Empty ."), undefined, program).program);

const size: Definition = program.definitions[0];
assert.deepEqual(
  [size.name, printType(size.type), inPrelude(size.span)],
  ["size", "Box (list a) -> integer", false],
);
assert(size.body.kind === "lambda" && size.body.body.kind === "case");
const lambda: CoreOf<"lambda"> = size.body;
const variable: Variable = lambda.parameters[0];
assert.equal(variable.name, "box");
assert.deepEqual(partsOf(lambda), [lambda.body]);
const arm: CoreArm = size.body.body.arms[0];
const pattern: CorePattern = arm.pattern;
assert(pattern.kind === "construct");
const full: Constructor = pattern.tag;
const box: DataType = full.data;
assert.deepEqual(
  [program.nameOf(full), full.index, box.name, box.arity, box.notation],
  ["Full", 1, "Box", 1, "declared"],
);
assert.equal(program.scope.constructors.get("Full")?.[0], full);
assert.equal(program.scope.types.get("Box")?.[0], box);
const length = program.scope.values.get("length")?.[0];
assert(length && inPrelude(length.span));
assert(reachableFrom([size.body]).includes(length.body));

const property: Property = program.properties[0];
const parameters: readonly Parameter[] = property.parameters;
assert.deepEqual(
  parameters.map(({ variable, type }) => [variable.name, type.kind]),
  [
    ["n", "integer"],
    ["b", "boolean"],
  ],
);
assert.deepEqual(
  [property.name, property.term.kind, property.conjuncts.map(textOf)],
  ["p", "operators", ["n > 0", "b"]],
);
const cores: readonly Core[] = [property.test, property.precondition, property.conclusion];
assert(cores.every((core) => reachableFrom([core]).some(({ kind }) => kind === "compare")));

const integer: Type = { kind: "integer" };
const integers: Type = { kind: "data", data: LIST, args: [integer] };
assert.deepEqual(
  fieldsOf(LIST.constructors[1], [integer]).map((type) => printType(type)),
  ["integer", "list integer"],
);
assert.equal(
  printType({ kind: "data", data: BST, args: [integer, { kind: "boolean" }] }),
  "bst integer boolean",
);
assert.equal(
  printType({ kind: "data", data: tupleOf(2), args: [integer, integers] }),
  "(integer, list integer)",
);
assert.equal(printType({ kind: "function", from: { kind: "variable", id: 0 }, to: integer }), "a -> integer");
assert.equal(printType(valueOf(checkType(program, valueOf(parseType(source("Box a")))))), "Box integer");

const term = valueOf(parseTerm(source("size Empty")));
const checkedTerm: CheckedTerm = valueOf(checkTerm(program, term));
assert.deepEqual(
  [checkedTerm.type.kind, checkedTerm.core.kind, lowerTerm(program, term).kind],
  ["integer", "apply", "apply"],
);
assert.deepEqual(
  [checkTerm(program, term, integer).ok, checkTerm(program, term, integers).ok],
  [true, false],
);

const surveyed: Survey = survey(main, load, survey(main, load).modules);
assert(surveyed.program && surveyed.diagnostics.length === 0 && surveyed.module.declarations.length === 3);
assert.deepEqual(
  surveyed.imports.map(({ sources }) => sources.map(({ name }) => name)),
  [["box.pun"]],
);
const mention: Mention | undefined = surveyed.mentions().find(({ span }) => textOf(span) === "length");
assert(mention);
const meaning: Meaning = mention.meaning;
assert.deepEqual(
  [meaning.kind, meaning.name, meaning.summary()],
  ["function", "length", "length : list a -> integer"],
);
assert(surveyed.scopeAt(mention.span.start).some(({ name, definedAt }) => name === "xs" && definedAt));
