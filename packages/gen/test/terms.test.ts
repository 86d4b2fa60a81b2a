import { Halt, Machine, printValue } from "@pun-lang/interpreter";
import { childrenOf, parseTerm, parseType, printTerm } from "@pun-lang/syntax";
import { checkTerm, checkType } from "@pun-lang/types";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { oracleFor, outcomeOf } from "../../interpreter/test/oracle.js";
import { termArbitrary } from "../src/index.js";
import { programOf } from "./support.js";

const SOURCE = `
data Colour = Red | Black .
data Tree a = Tip | Bin [Tree a, a, Tree a] .
data Rose = Rose [list Rose] .
data Stream = More [Stream] .
data Perhaps = Never [Stream] | Once [integer -> boolean] .
data Point = { px : Float, py : Float } .
data Twin = { px : Float, py : Float } .
data Box a = { item : a, label : String } .
data Command = Put { key : Char, at : Point } | Clear .
x = 1 . y = 2 . z1 = 3 .
`;
const program = programOf(SOURCE);

const typeOf = (text, within = program) => checkType(within, parseType({ name: "", text }).value).value;
const termsOf = (text, numRuns, within = program) =>
  fc.sample(termArbitrary(within, typeOf(text, within)), { seed: 7, numRuns });
const partsOf = (term) => [term, ...childrenOf(term).flatMap((child) => partsOf(child.term))];
const bare = (term) =>
  JSON.stringify(term, (key, value) =>
    key === "span" ? undefined : typeof value === "bigint" ? `${value}` : value,
  );
const withoutText = (source) => source.replace(/(["'])(?:\\.|(?!\1).)*\1/gu, "");
const read = (text) => parseTerm({ name: "", text }).value;

/** Each type, with a term that makes `it` show a result that can be compared. */
const TYPES = [
  ["integer", "it"],
  ["boolean", "it"],
  ["unit", "it"],
  ["(integer, boolean)", "it"],
  ["(boolean, unit, list integer)", "it"],
  ["bst integer boolean", "it"],
  ["Tree Colour", "it"],
  ["Rose", "it"],
  ["Maybe (list integer)", "it"],
  ["Perhaps", "case it of ; Once [f] -> f 3 ; Never [_] -> false"],
  ["(Float, Char, String)", "it"],
  ["Box (Twin, Command)", "it"],
  ["Box (Char -> Float)", "it.item 'a'"],
  ["Float -> Float", "map it [0.0, -2.5, 1.0e308]"],
  ["String -> Command -> boolean", "it \"ab\" (Put { key: 'k', at: { px: 0.5, py: 1.0 } })"],
  [
    "Point -> Box Twin -> String",
    'it ({ px: 0.5, py: 1.0 } : Point) { item: ({ px: 2.0, py: 0.0 } : Twin), label: "a" }',
  ],
  ["integer -> integer", "map it [0, -3, 5, 18446744073709551616]"],
  ["Tree integer -> integer", "it (Bin [Bin [Tip, 1, Tip], 2, Bin [Tip, 3, Tip]])"],
  ["list integer -> list boolean", "it [1, 2, 3]"],
  ["(integer -> integer) -> bst integer integer -> boolean", "it (\\n -> n + 1) [node leaf 1 2 leaf]"],
];

describe.each(TYPES)("terms of type %s", (text, use) => {
  const terms = termsOf(text, 80);

  test("have that type", () => {
    for (const term of terms) expect(checkTerm(program, term, typeOf(text)).ok, printTerm(term)).toBe(true);
  });

  test("print and parse back to themselves", () => {
    for (const term of terms) expect(bare(read(printTerm(term)))).toBe(bare(term));
  });

  test("end, with the same value compiled as under the plain evaluator", () => {
    const machine = new Machine();
    const oracle = oracleFor({ name: "test.pun", text: SOURCE });
    for (const term of terms) {
      const used = read(`let it = ${printTerm(term)} in ${use}`);
      const value = machine.run(machine.compile(checkTerm(program, used).value.core), [], 50_000);
      expect(value, printTerm(term)).not.toBeInstanceOf(Halt);
      expect(outcomeOf(value), printTerm(term)).toEqual(oracle(used));
    }
  });

  test("use no name of the program's", () => {
    for (const term of terms) expect(withoutText(printTerm(term))).not.toMatch(/\b(x|y|z1)\b/);
  });
});

const calls = (name) => (term) =>
  term.kind === "apply" && term.callee.kind === "variable" && term.callee.name === name;
const recursesOn = (kind) => (term) =>
  term.kind === "rec" && term.body.body.kind === kind && partsOf(term.body).some(calls(term.name.text));

const RULES = {
  "a negative literal": (term) => term.kind === "integer" && term.value < 0n,
  "a boolean": (term) => term.kind === "boolean",
  "+": (term) => term.operators?.includes("+"),
  "<=": (term) => term.operators?.includes("<="),
  if: (term) => term.kind === "if",
  fst: calls("fst"),
  snd: calls("snd"),
  application: (term) => term.kind === "apply" && term.callee.kind === "lambda",
  let: (term) => term.kind === "let",
  "rec on an integer": recursesOn("if"),
  "rec on a subtree": recursesOn("case"),
  "a pair": (term) => term.kind === "tuple",
  "a function": (term) => term.kind === "lambda",
  leaf: (term) => term.kind === "leaf",
  node: (term) => term.kind === "node",
  unit: (term) => term.kind === "unit",
  "a list": (term) => term.kind === "list",
  "a float": (term) => term.kind === "float",
  "a character": (term) => term.kind === "character",
  "a string": (term) => term.kind === "string",
  "a record": (term) => term.kind === "record" && !term.tag,
  "a constructor with named fields": (term) => term.kind === "record" && term.tag,
  "a constructor": (term) => term.kind === "construct",
  "a case on a variable": (term) => term.kind === "case" && term.subject.kind === "variable",
  "a call of a parameter": (term) =>
    term.kind === "lambda" && partsOf(term).some(calls(term.parameters[0].text)),
};

describe("over all the types", () => {
  const parts = TYPES.flatMap(([text]) => termsOf(text, 100)).flatMap(partsOf);
  test.each(Object.entries(RULES))("%s occurs", (_, isInstance) => {
    expect(parts.filter(isInstance).length).toBeGreaterThan(10);
  });
});

test("most functions depend on their argument", () => {
  const machine = new Machine();
  const varying = termsOf("integer -> integer", 300).filter((term) => {
    const results = machine.run(
      machine.compile(checkTerm(program, read(`nub (map (${printTerm(term)}) [-2, 0, 1, 5])`)).value.core),
    );
    return printValue(results).includes(",");
  });
  expect(varying.length).toBeGreaterThan(150);
});

test("terms grow during a run", () => {
  const sizes = [];
  fc.assert(
    fc.property(termArbitrary(program, typeOf("integer")), (term) => sizes.push(partsOf(term).length) > 0),
    { seed: 1, numRuns: 2000 },
  );
  const mean = (some) => some.reduce((sum, size) => sum + size, 0) / some.length;
  expect(mean(sizes.slice(-500))).toBeGreaterThan(3 * mean(sizes.slice(0, 9)));
});

test("a program that hides `fst` and the prelude's constructors still gets well-typed terms", () => {
  const hiding = programOf("data Other = Just | Nothing . fst n = n + 1 . found = lookup 1 [(1, 2)] .");
  const type = hiding.definitions[1].type;
  for (const term of fc.sample(termArbitrary(hiding, type), { seed: 3, numRuns: 300 })) {
    expect(checkTerm(hiding, read(printTerm(term)), type).ok, printTerm(term)).toBe(true);
  }
});

test("fast-check shrinks a term within its type", () => {
  const arbitrary = termArbitrary(program, typeOf("integer -> boolean"));
  const { counterexample } = fc.check(
    fc.property(arbitrary, (term) => !printTerm(term).includes("<=")),
    { seed: 5 },
  );
  expect(printTerm(counterexample[0])).toMatch(/^\\\w+ -> \w+ <= \w+$/);
});

test("a type without a finite value is refused", () => {
  expect(() => termArbitrary(program, typeOf("Stream"))).toThrow("`Stream` has no finite value");
});
