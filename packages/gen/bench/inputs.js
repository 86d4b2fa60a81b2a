// How fast each method finds valid search trees, and how fast terms are generated and inputs shrunk.
import { Coverage, Machine } from "@pun-lang/interpreter";
import { check } from "@pun-lang/types";
import fc from "fast-check";
import { Search, Subject, shrink, termArbitrary } from "../dist/index.js";

const SECONDS = 1;

const { program } = check({
  name: "bench.pun",
  text: `
data Tree = Tip | Bin [Tree, integer, Tree] .
keys t = case t of ; Tip -> [] ; Bin [l, x, r] -> keys l ++ x :: keys r .
rising xs = case xs of ; a :: b :: rest -> a < b && rising (b :: rest) ; _ -> true .
step : integer -> integer .
step n = n + 1 .
property small t k . rising (keys t) ==> length (filter (\\x -> x > k) (keys t)) < 12 .`,
});
const [property] = program.properties;
const machine = new Machine({}, new Coverage([property.test]));
const variables = property.parameters.map(({ variable }) => variable);
const test = machine.compile(property.test, variables);
const judge = (input) => (typeof machine.run(test, input) === "number" ? "rejected" : "accepted");

/** Repeats the work, and gives how often it ran a second. The first half second only warms up. */
function perSecond(work, reset = () => {}) {
  const repeat = (seconds) => {
    const start = performance.now();
    let count = 0;
    for (; performance.now() - start < seconds * 1000; count++) work();
    return count / ((performance.now() - start) / 1000);
  };
  repeat(0.5);
  reset();
  return repeat(SECONDS);
}

const failures = [];
const rows = {};
for (const methods of [["random"], ["narrow"], ["small", "walk"], ["terms"], undefined]) {
  const search = new Search(new Subject(program, property, machine), judge, { seed: "1", methods });
  let [found, size] = [0, 0];
  const attempt = () => {
    const find = search.attempt();
    if (find === undefined) return;
    found++;
    size += find.size;
    if (find.size > 40 && failures.length < 20 && machine.run(test, find.input) === false)
      failures.push(find.input);
  };
  perSecond(attempt, () => {
    [found, size] = [0, 0];
  });
  rows[methods?.join(" + ") ?? "all"] = {
    "inputs a second": Math.round(found / SECONDS),
    "mean constructors": Math.round(size / found),
  };
}
console.table(rows);

const terms = termArbitrary(program, program.definitions.at(-1).type);
console.log(`terms a second: ${Math.round(100 * perSecond(() => fc.sample(terms, 100)))}`);

let next = 0;
const fails = (input) => machine.run(test, input) === false;
const shrinks = perSecond(() =>
  shrink(new Subject(program, property, machine), failures[next++ % failures.length], fails),
);
console.log(`milliseconds to shrink a failure: ${Math.round(1000 / shrinks)}`);
