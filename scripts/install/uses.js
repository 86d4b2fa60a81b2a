// What a user does with each thing once it is installed. An install can exit with 0 and still leave nothing.
import assert from "node:assert/strict";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const write = (shell, name, text) => writeFileSync(join(shell.cwd, name), text);

const PROGRAM = `
sorted : list integer -> boolean .
sorted xs = sort xs == xs .
count n = if n == 0 then 1000 + 234 else count (n - 1) .
property sort-sorts xs . sorted (sort xs) .
property all-sorted xs . sorted xs .
`;

/** The hooks for `import` and the emitter of TypeScript each have a bundle of their own. */
const TYPESCRIPT = {
  "capped.ts": `import { Limits } from "./limits.js";
import twice from "./twice.cjs";
export const capped = async (n: number): Promise<number> => Math.min(n, twice((await import("./limits")).Limits.half), Limits.most);`,
  "limits.ts": "export namespace Limits {\n  export const half: number = 5, most = 99;\n}",
  "twice.cjs": 'module.exports = (n) => require("./add").add(n, n);',
  "add.ts": "export const add = (a: number, b: number): number => a + b;",
  "capped.pun": 'import "./capped.ts" { capped : integer -> integer } . property same n . capped n == n .',
};

export function useCommand(shell) {
  assert.equal(shell.run("command -v pun").trim(), join(shell.bins[0], "pun"));
  write(shell, "lists.pun", PROGRAM);
  assert.match(shell.run("pun check lists.pun --jobs 2", 1), /1 passed, 1 failed/);
  assert.equal(
    shell.run("pun sample lists.pun --type 'list integer' --where 'equal [7]' --count 1"),
    "[7]\n",
  );
  for (const [name, text] of Object.entries(TYPESCRIPT)) write(shell, name, text);
  assert.match(shell.run("pun check capped.pun", 1), /n = 11\n +left +10\n/);
  write(shell, "mistyped.pun", 'import "./add.ts" { add : String -> integer -> integer } . one = add "" 1 .');
  assert.match(shell.run("pun check mistyped.pun 2>&1; rm mistyped.pun"), /pun would pass `add`/);
  shell.run("pun build lists.pun");
  write(shell, "untidy.pun", "double x=x+x.");
  assert.equal(shell.run("pun fmt untidy.pun >&2; cat untidy.pun"), "double x = x + x .\n");
}

/** After `useCommand`. `vitest` is what to install for it, and `name` is the package that has the command. */
export function usePlugin(shell, vitest, name = "pun-lang") {
  shell.run(`npm install --save-dev --allow-git=all ${vitest}`);
  const isGlobal = !shell.bins[0].includes("node_modules");
  if (isGlobal) shell.run(`npm link ${name}`);
  write(
    shell,
    "vitest.config.ts",
    `import { pun } from "${name}/vitest";\nexport default { plugins: [pun()] };`,
  );
  write(shell, "plain.test.ts", 'import { test } from "vitest";\ntest("plain", () => {});');
  write(shell, "typed.test.ts", typedProperty(name));
  const output = shell.run("npx vitest run --maxWorkers 1 2>&1", 1);
  assert.match(output, /FAIL +capped.pun > same\n[^❯]*n = 11\n[^❯]*❯ capped.pun:1:/);
  assert.match(output, TYPED_FAILURE);
  assert.match(output, /Tests +3 failed \| 3 passed/);
}

const typedProperty = (name) => `import { property } from "${name}/test";
property("typed", (dates: Map<string, Date>) => dates.size === 0);`;
const TYPED_FAILURE = /dates = new Map\(\[\["", new Date\("1970-01-01"\)\]\]\)/;

/** In a project that has pun, vitest and its own TypeScript 5. */
export function useBesideTypeScript(shell) {
  write(
    shell,
    "vitest.config.mjs",
    'import { pun } from "pun-lang/vitest";\nexport default { plugins: [pun()] };',
  );
  write(shell, "typed.test.ts", typedProperty("pun-lang"));
  assert.match(shell.run("tsc --version"), /^Version 5\./);
  shell.run("tsc --noEmit --strict --module nodenext --target es2022 typed.test.ts");
  assert.match(shell.run("vitest run 2>&1", 1), TYPED_FAILURE);
}

function framed(message) {
  const body = JSON.stringify({ jsonrpc: "2.0", ...message });
  return `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
}

/** After `useCommand`. */
export async function useInteractively(shell) {
  const env = 'env HOME="$PWD" TERM=xterm SHELL=/bin/sh';
  assert.equal(shell.run(`echo 'count 3' | ${env} pun repl lists.pun`), "1234\n");

  // util-linux's `script` gives a terminal. Ctrl-D comes while the second term is being evaluated.
  const screen = await shell.converse(`${env} script -qec 'pun repl lists.pun' /dev/null`, [
    ["> ", "count 3\r"],
    ["1234", "count 30000000\r\x04"],
  ]);
  assert.doesNotMatch(screen, /error|closed/i);

  const textDocument = { uri: "untitled:a", languageId: "pun", version: 1, text: "size xs = lenght xs ." };
  const capabilities = { textDocument: { publishDiagnostics: {} } };
  await shell.converse("pun lsp", [
    ["", framed({ id: 1, method: "initialize", params: { processId: null, rootUri: null, capabilities } })],
    [
      "capabilities",
      framed({ method: "initialized", params: {} }) +
        framed({ method: "textDocument/didOpen", params: { textDocument } }),
    ],
    ["lenght", framed({ id: 2, method: "shutdown" })],
    ['"id":2', framed({ method: "exit" })],
  ]);
}

/** Source that both versions of fast-check take. 5 has no `check`, and its `assert` gives a promise. */
const COUNTEREXAMPLE = `
  async function counterexample(run) {
    try {
      await run();
    } catch (error) {
      return /Counterexample: (.*)/.exec(String(error))?.[1] ?? error;
    }
  }`;
const TYPED_COUNTEREXAMPLE = COUNTEREXAMPLE.replace("(run)", "(run: () => unknown)");

/** After `useCommand`, in a folder that has fast-check. */
export function useBuiltModule(shell) {
  const script = `
    import * as fc from "fast-check";
    import { arbitraries, sorted } from "./lists.mjs";
    ${COUNTEREXAMPLE}
    console.log((await fc.sample(arbitraries.sorted, 20)).every(sorted), sorted([2, 1]));
    console.log(await counterexample(() => fc.assert(fc.property(arbitraries.sorted, (xs) => xs.length < 2))));

    let valid = true;
    const spoiling = fc.property(arbitraries.sorted, fc.nat(), (xs, n) => {
      valid &&= sorted(xs);
      return xs.push(1, 0) < 4 || n < 10;
    });
    console.log((await counterexample(() => fc.assert(spoiling, { seed: 1 }))).endsWith(",10]"), valid);`;
  write(shell, "use.mjs", script);
  assert.equal(shell.run("node use.mjs"), "true false\n[[0,0]]\ntrue true\n");
}

/** Compiles the text under `strict`, the packages' own declarations included, and runs it. */
function runTypeScript(shell, text) {
  write(shell, "main.mts", text);
  return shell.run("tsc --strict --module nodenext --target es2023 main.mts; node main.mjs");
}

const installed = (shell) => readdirSync(join(shell.cwd, "node_modules", "@pun-lang")).sort();

export function useGen(shell) {
  assert.deepEqual(installed(shell), ["gen", "interpreter", "syntax", "types"]);
  const text = `
    import { termArbitrary, valueArbitrary } from "@pun-lang/gen";
    import type { Value } from "@pun-lang/interpreter";
    import { printTerm } from "@pun-lang/syntax";
    import { check } from "@pun-lang/types";
    import * as fc from "fast-check";
    ${TYPED_COUNTEREXAMPLE}
    const { program } = check({ name: "a.pun", text: "large n = n > 1000 ." });
    if (!program) throw new Error("The program has errors");
    const large: fc.Arbitrary<Value> = valueArbitrary(program, { kind: "integer" }, program.definitions[0].body);
    // @ts-expect-error: the declarations are there, and are not \`any\`
    const wrong: fc.Arbitrary<string> = large;
    const terms = termArbitrary(program, { kind: "integer" }).map((term) => printTerm(term));
    console.log(await counterexample(() => fc.assert(fc.property(large, terms, () => false), { seed: 1 })));`;
  assert.equal(runTypeScript(shell, text), '[1001,"0"]\n');
}

export function useEmbed(shell) {
  const text = `
    import { load } from "@pun-lang/embed";
    import * as fc from "fast-check";
    ${TYPED_COUNTEREXAMPLE}
    const model = load("");
    const sort = model.oracle<(xs: number[]) => number[]>("sort");
    const lists = model.arbitrary<number[]>("list integer");
    console.log(sort([3, 1, 2]).join());
    console.log(await counterexample(() => fc.assert(fc.property(lists, (xs) => xs.length < 2))));`;
  assert.equal(runTypeScript(shell, text), "1,2,3\n[[0,0]]\n");
}

export function useSyntax(shell) {
  assert.deepEqual(installed(shell), ["syntax"]);
  const text = `
    import { format } from "@pun-lang/syntax";
    const tidy = format({ name: "a.pun", text: "double x=x+x." });
    console.log(tidy.ok && tidy.value.trim());`;
  assert.equal(runTypeScript(shell, text), "double x = x + x .\n");
}
