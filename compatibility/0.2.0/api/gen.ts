import assert from "node:assert/strict";
import {
  type Find,
  type Input,
  type Judge,
  Search,
  type SearchOptions,
  Subject,
  valueArbitrary,
  whichMatter,
} from "@pun-lang/gen";
import { Machine, printValue } from "@pun-lang/interpreter";
import fc from "fast-check";
import { programOf } from "./shared.js";
import { TECHNIQUES } from "./techniques.js";

const program = programOf(`import "./a.ts" { even : integer -> boolean } .
data Line = { sku : String, price : Float } .
dear (line : Line) = line.price > 100.0 && line.sku != "" .
is-even n = even n .
size xs = case xs of ; [] -> 0 ; x :: rest -> (if x > 3 then 2 else 1) + size rest .
property holds xs n . n > 5 ==> size xs + n > 5 .
property pair (m : integer) (n : integer) . m == n .`);
const machine = new Machine();

function subjectOf(at: number) {
  const { parameters, precondition, test } = program.properties[at];
  const subject = new Subject(program, { parameters, precondition, test }, machine);
  const code = machine.compile(
    test,
    parameters.map(({ variable }) => variable),
  );
  return { subject, fails: (input: Input): boolean => machine.run(code, input, 100_000) === false };
}

/** Searches until there are so many finds. */
function searched(options: SearchOptions, wanted: number) {
  const { subject, fails } = subjectOf(0);
  const judge: Judge = (input, known) =>
    !known && !subject.accepts(input) ? "rejected" : fails(input) ? "notable" : "accepted";
  const search = new Search(subject, judge, options);
  const finds: Find[] = [];
  for (let attempts = 0; attempts < 100_000 && finds.length < wanted && !search.finished; attempts++) {
    const find = search.attempt();
    if (find) finds.push(find);
  }
  assert.equal(finds.length, wanted, JSON.stringify(options.without));
  assert(finds.every(({ input }) => Number(input[1]) > 5));
  return search;
}

// A name stays accepted, though it may come to switch nothing off.
for (const technique of TECHNIQUES) searched({ seed: "1", without: [technique] }, 5);
searched({ seed: "1", without: undefined, methods: undefined, corpus: undefined }, 5);

const first = searched({ seed: "1" }, 300);
const since: number = first.sinceDiscovery;
assert(Number.isInteger(since) && since >= 0);
const corpus: Input[] = first.corpus;
assert(corpus.length > 0 && corpus.every((input) => input.length === 2));
assert(searched({ seed: "2", after: 300, corpus }, 50).corpus.length > 0);

// Only the value that was seen makes this pass, and nothing else would come upon it.
const pair = subjectOf(1).subject;
const unless = (input: Input): boolean => input[0] !== 918_273_645;
assert.deepEqual(whichMatter(pair, [0, 1], unless, { seen: [918_273_645] }), [true, false]);
assert.deepEqual(
  whichMatter(pair, [0, 1], () => true, { interrupted: () => true }),
  [true, true],
);

const definition = (name: string) =>
  program.definitions.find((one) => one.name === name) ?? assert.fail(name);
const dear = definition("dear");
assert(dear.type.kind === "function");
for (const line of fc.sample(valueArbitrary(program, dear.type.from, dear.body), { seed: 1, numRuns: 5 }))
  assert.match(printValue(line), /^\{ sku: ".+", price: \d.* \}$/su);

const evens = valueArbitrary(program, { kind: "integer" }, definition("is-even").body, {
  call: (_, [n]) => ({ result: BigInt(String(n)) % 2n === 0n, steps: 1 }),
});
assert(fc.sample(evens, { seed: 1, numRuns: 5 }).every((n) => BigInt(String(n)) % 2n === 0n));
