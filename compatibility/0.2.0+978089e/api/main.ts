import assert from "node:assert/strict";
import { type Input, type Judge, Search, type SearchOptions, type ShrinkOptions, Subject, shrink } from "@pun-lang/gen";
import { Machine } from "@pun-lang/interpreter";
import { Checker, type Failure, type Steps } from "@pun-lang/runner";
import { check } from "@pun-lang/types";

const { program } = check({ name: "a.pun", text: "property small n . n > 5 ==> n < 20 ." });
assert(program);

const [{ parameters, precondition, test }] = program.properties;
const machine = new Machine();
const subject = new Subject(program, { parameters, precondition, test }, machine);
const code = machine.compile(
  test,
  parameters.map(({ variable }) => variable),
);
const fails = (input: Input): boolean => machine.run(code, input, 100_000) === false;
const judge: Judge = (input, known) =>
  !known && !subject.accepts(input) ? "rejected" : fails(input) ? "notable" : "accepted";

function finds(options: SearchOptions): boolean {
  const search = new Search(subject, judge, options);
  for (let attempts = 0; attempts < 100_000 && !search.finished; attempts++) {
    const find = search.attempt();
    if (find && fails(find.input)) return true;
  }
  return false;
}

for (const thorough of [true, false]) assert(finds({ seed: "1", thorough }));
// `without` accepts any name.
assert(finds({ seed: "1", without: ["match", "no such technique"] }));

const options: ShrinkOptions = { without: ["no such pass"] };
assert.deepEqual(shrink(subject, [12345], fails, options).input, [20]);

const result = new Checker(program).check("small", { seed: 1, given: ["12345"] });
assert(result.status === "failed");
assert.deepEqual([result.foundBy, result.given, result.counterexample], ["memory", true, { n: "20" }]);

export const methods: Failure["foundBy"][] = ["bulk", "example"];
export const brief: string | undefined = result.arguments[0].brief;
export const areCommands = (steps: Steps): true | undefined => steps.areCommands;
