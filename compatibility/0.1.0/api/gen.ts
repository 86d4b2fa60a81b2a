import assert from "node:assert/strict";
import {
  type Find,
  type Goal,
  type Input,
  type Judge,
  type MethodName,
  realise,
  Search,
  type SearchOptions,
  type ShrinkOptions,
  type Shrunk,
  Subject,
  shrink,
  spaceOf,
  type TermOptions,
  termArbitrary,
  valueArbitrary,
  whichMatter,
} from "@pun-lang/gen";
import { Machine, printValue, type Value } from "@pun-lang/interpreter";
import { parseTerm, type Term } from "@pun-lang/syntax";
import { checkTerm } from "@pun-lang/types";
import fc from "fast-check";
import { programOf, source, valueOf } from "./shared.js";

const program = programOf(`
large n = n > 1000 .
property p n (b : boolean) . n > 5 ==> n < 20 .
property finite a b . a || b .
property higher (f : integer -> integer) . f 0 == 0 .`);
const [property, finite, higher] = program.properties;

const large: fc.Arbitrary<Value> = valueArbitrary(program, { kind: "integer" }, program.definitions[0].body);
assert(fc.sample(large, { seed: 1, numRuns: 20 }).every((n) => Number(n) > 1000));
assert.deepEqual(
  fc.check(
    fc.property(large, (_) => false),
    { seed: 1 },
  ).counterexample,
  [1001],
);
assert.equal(
  new Set(fc.sample(valueArbitrary(program, { kind: "boolean" }), { seed: 1, numRuns: 100 })).size,
  2,
);

const termOptions: TermOptions = { maxSize: 10 };
const terms: fc.Arbitrary<Term>[] = [
  termArbitrary(program, { kind: "boolean" }, termOptions),
  termArbitrary(program, { kind: "boolean" }),
];
for (const term of fc.sample(fc.oneof(...terms), { seed: 1, numRuns: 20 }))
  assert(checkTerm(program, term, { kind: "boolean" }).ok);

const goal: Goal = {
  parameters: property.parameters,
  precondition: property.precondition,
  test: property.test,
};
const machine = new Machine();
const subject = new Subject(program, goal, machine);
const code = machine.compile(
  goal.test,
  goal.parameters.map(({ variable }) => variable),
);
const fails = (input: Input): boolean => machine.run(code, input, 10_000) === false;
assert.deepEqual([subject.accepts([6, true]), subject.accepts([5, true])], [true, false]);
assert(subject.compare([0, false], [1, false]) < 0);

const judge: Judge = (input, known) =>
  !known && Number(input[0]) <= 5 ? "rejected" : fails(input) ? "notable" : "accepted";
const methods: MethodName[] = ["small", "random", "narrow", "refute", "walk", "vary", "terms"];
const everyOption: SearchOptions = { seed: "1", methods, after: 100, largest: 10 };
for (const options of [{ seed: "1" }, everyOption]) {
  const search = new Search(subject, judge, options);
  const finds: Find[] = [];
  for (let attempts = 0; attempts < 500 && !search.finished; attempts++) {
    const find = search.attempt();
    if (find) finds.push(find);
  }
  assert(finds.some(({ input }) => fails(input)));
  for (const { input, method, size, hash } of finds)
    assert(Number(input[0]) > 5 && method.length > 0 && Number.isInteger(size) && Number.isInteger(hash));
}
assert(subject.work > 0);

const shrunk: Shrunk = shrink(subject, [12345, true], fails);
assert.deepEqual([shrunk.input, shrunk.cutShort], [[20, false], false]);
const shrinkOptions: ShrinkOptions = { effort: 10_000_000, reach: "local", interrupted: () => false };
assert.deepEqual(shrink(subject, [12345, true], fails, shrinkOptions).input, [20, false]);
assert.deepEqual(whichMatter(subject, [20, false], fails), [true, false]);

const space = spaceOf(new Subject(program, finite, machine));
assert.deepEqual(Array.from({ length: space.count }, (_, at) => space.at(at).join()).sort(), [
  "false,false",
  "false,true",
  "true,false",
  "true,true",
]);

const functions = new Subject(program, higher, machine);
const realised = realise(functions, valueOf(parseTerm(source("\\x -> x + 1"))), functions.shapes[0]);
assert(realised !== undefined);
assert.equal(printValue(realised), "\\x -> x + 1");
