// What a user does with each thing once it is installed. An install can exit with 0 and still leave nothing.
import assert from "node:assert/strict";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "./shell.js";

const PROGRAM = `
sorted : list integer -> boolean .
sorted xs = sort xs == xs .
property sort-sorts xs . sorted (sort xs) .
property all-sorted xs . sorted xs .
`;

export function useCommand(folder, pun) {
  writeFileSync(join(folder, "lists.pun"), PROGRAM);
  assert.match(run(folder, pun, ["check", "lists.pun"], 1), /1 passed, 1 failed/);
  const sample = [
    "sample",
    "lists.pun",
    "--type",
    "list integer",
    "--where",
    "\\xs -> xs == [7]",
    "--count",
    "1",
  ];
  assert.equal(run(folder, pun, sample), "[7]\n");
  run(folder, pun, ["build", "lists.pun"]);
}

/** After `useCommand`, in a folder that has fast-check. */
export function useBuiltModule(folder) {
  const script = `
    import fc from "fast-check";
    import { arbitraries, sorted } from "./lists.mjs";
    console.log(fc.sample(arbitraries.sorted, 20).every(sorted), sorted([2, 1]));`;
  assert.equal(run(folder, process.execPath, ["--input-type=module", "-e", script]), "true false\n");
}

/** Compiles the text under `strict`, the packages' own declarations included, and runs it. */
function runTypeScript(folder, text) {
  writeFileSync(join(folder, "main.mts"), text);
  run(folder, "npx", [
    "--no",
    "--",
    "tsc",
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2023",
    "main.mts",
  ]);
  return run(folder, process.execPath, ["main.mjs"]);
}

const installed = (folder) => readdirSync(join(folder, "node_modules", "@pun-lang")).sort();

export function useGen(folder) {
  assert.deepEqual(installed(folder), ["gen", "interpreter", "syntax", "types"]);
  const text = `
    import { valueArbitrary } from "@pun-lang/gen";
    import { printValue, type Value } from "@pun-lang/interpreter";
    import { check } from "@pun-lang/types";
    import fc from "fast-check";

    const { program } = check({ name: "a.pun", text: "large n = n > 1000 ." });
    if (!program) throw new Error("The program has errors");
    const large: fc.Arbitrary<Value> = valueArbitrary(program, { kind: "integer" }, program.definitions[0].body);
    // @ts-expect-error: the declarations are there, and are not \`any\`
    const wrong: fc.Arbitrary<string> = large;
    const { counterexample } = fc.check(fc.property(large, (_) => false));
    console.log(counterexample && printValue(counterexample[0]));`;
  assert.equal(runTypeScript(folder, text), "1001\n");
}

export function useEmbed(folder) {
  const text = `
    import { load } from "@pun-lang/embed";
    const sort = load("").oracle<(xs: number[]) => number[]>("sort");
    console.log(sort([3, 1, 2]).join());`;
  assert.equal(runTypeScript(folder, text), "1,2,3\n");
}

export function useSyntax(folder) {
  assert.deepEqual(installed(folder), ["syntax"]);
  const text = `
    import { format } from "@pun-lang/syntax";
    const tidy = format({ name: "a.pun", text: "double x=x+x." });
    console.log(tidy.ok && tidy.value.trim());`;
  assert.equal(runTypeScript(folder, text), "double x = x + x .\n");
}
