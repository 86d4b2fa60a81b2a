import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { TypeReader } from "@pun-lang/typescript/checker";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { compareTypes } from "../src/declared/compare.js";
import { type Loaded, load } from "../src/load/load.js";
import type { Message } from "../src/load/message.js";

const scratch = mkdtempSync(join(tmpdir(), "pun-declared-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

function loaded(program: string, files: Readonly<Record<string, string>>): Loaded {
  const folder = mkdtempSync(join(scratch, "project-"));
  for (const [name, text] of Object.entries({ ...files, "a.pun": program })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const result = load(join(folder, "a.pun"), { runs: true });
  expect(result.messages.filter(({ severity }) => severity === "error")).toEqual([]);
  return result;
}

const DATA = `
  data Plan = Free | PayAsYouGo .
  data Action = Add { amount : integer } | Clear .
  data User = { name : String, note : Maybe String } .
  data Order = { users : list User, plan : Plan } .
  data Tree a = Tip | Bin [Tree a, a] .
  data Nest a = End | Deeper [a, Nest (a, a)] .`;

const TYPES = `
  enum Same { Free = "Free", PayAsYouGo = "PayAsYouGo" }
  enum Lower { Free = "free", PayAsYouGo = "pay-as-you-go" }
  type Tree<T> = { tag: "Tip" } | { tag: "Bin"; fields: [Tree<T>, T] };
  type Bst = null | { left: Bst; key: number; value: string; right: Bst };
  type Id = string & { __brand: "id" };`;

/** The type in pun before the result, the signatures in TypeScript, and what the warning says. */
const CASES: readonly (readonly [string, string, ...string[]])[] = [
  ["Plan", '(plan: "Free" | "PayAsYouGo" | "Pro")'],
  ["Plan", "(plan: Same)"],
  ["Action", '(a: { tag: "Add"; amount: number } | { tag: "Clear" })'],
  ["User", "(user: { name: Id; note: string | undefined; age?: number })"],
  ["User", "(user: Record<string, string>)"],
  ["list (String, Plan)", "(rows: readonly [Id, Same, number?][])"],
  ["Order", "(order: { plan: Same })"],
  ["Tree Plan", "(tree: Tree<Same>)"],
  ["bst integer String", "(tree: Bst)"],
  ["Nest integer", "(nest: object)"],
  ["Maybe integer -> Maybe Char", "(n = 1, c?: string, more?: boolean)"],
  ["list Float -> Float", "<T>(xs: Iterable<T>, x: T)"],
  ["integer -> integer", "(...ns: number[])"],
  ["integer", "(s: string);(n: number)"],
  ["unit", "()"],
  ["User", "(x: Missing)"],
  [
    "Plan",
    '(plan: "free" | "pay-as-you-go")',
    '`plan` could be "Free"',
    '"Free" | "PayAsYouGo"',
    '"free" | "pay-as-you-go"',
    "Rename",
  ],
  ["Order", "(order: { plan: Lower })", '`order.plan` could be "Free"', '"free" | "pay-as-you-go"'],
  ["Action", '(a: { type: "add"; amount: number } | { type: "clear" })', "`a` would lack `type`", "in `tag`"],
  ["Action", '(a: { tag: "Add"; amount: number } | { tag: "Reset" })', '`a` could be { tag: "Clear"; }'],
  ["Action", '(a: { tag: "Add"; amount: string } | { tag: "Clear" })', "`a.amount` could be number"],
  ["Order", "(o: { users: { name: string; age: number }[] } | null)", "`o.users[number]` would lack `age`"],
  ["Maybe String", "(s: string | null)", "`s` could be undefined", "string | null", "`Nothing`"],
  ["User", "(u: { name: string; note: string | null })", "`u.note` could be undefined"],
  ["User", "(options: { retries?: number })", "`options` could be"],
  ["String -> integer", "(s: string, n: bigint)", "`n` could be number", "no bigint"],
  ["integer -> String", "(...ns: number[])", "`ns[1]` could be string"],
  ["String", "(date: Date)", "`date` could be string"],
  ["list integer", "(set: Set<number>)", "`set` could be number[]"],
  ["list integer", "(pair: [number, number])", "`pair` could be number[]"],
  ["Tree integer", "(tree: Tree<string>)", "`tree.fields[1]` could be number"],
  ["integer", "<T extends string>(t: T)", "`t` could be number"],
  ["String -> integer", "(a: string, b: string);(a: number, b: number)", "`b` could be number"],
  ["integer", "(a: number, b: number)", "1 argument,", "(a: number, b: number)"],
  ["integer -> integer", "(a: number)", "2 arguments"],
];

describe("an import", () => {
  let messages: readonly Message[];
  beforeAll(async () => {
    const imports = CASES.map(([type], i) => `import "./a.js" { call-f${i} : ${type} -> unit } .`);
    const functions = CASES.flatMap(([, signatures], i) =>
      signatures.split(/(?<=\));/).map((one) => `export declare function callF${i}${one}: void;`),
    );
    const files = {
      "a.ts": [TYPES, ...functions].join("\n"),
      "tsconfig.json": '{ "compilerOptions": { "lib": ["es5"] } }',
    };
    ({ messages } = await compareTypes([loaded(imports.join("\n") + DATA, files)], new TypeReader()));
  }, 60_000);

  for (const [i, [type, signature, ...texts]] of CASES.entries()) {
    test(`of ${signature} with ${type} ${texts.length === 0 ? "fits" : "gets a warning"}`, () => {
      const own = messages.filter(({ line }) => line === i + 1).map(({ plain }) => plain);
      expect(own).toHaveLength(Math.min(texts.length, 1));
      for (const text of texts) expect(own[0]).toContain(text);
    });
  }
});

test("a package's default export is compared, once for all the files that share the import", async () => {
  const file = loaded('import "old" { default as whole : String -> unit, part : String -> unit } .', {
    "node_modules/old/package.json": "{}",
    "node_modules/@types/old/index.d.ts":
      "declare const f: { (n: number): void; part(n: number): void }; export = f;",
  });
  const { messages } = await compareTypes([file, file], new TypeReader());
  expect(messages.map(({ title }) => /`(.*)`/.exec(title)?.[1])).toEqual(["default", "part"]);
});

test.each<[string, Record<string, string>, boolean]>([
  ["./a.mjs", { "a.mjs": "" }, false],
  ["node:path", {}, false],
  ["p", { "node_modules/p/package.json": '{ "main": "main.js" }' }, false],
  ["./a.mjs", { "a.mjs": "", "a.d.mts": "" }, true],
  ["./a", { "a/index.ts": "" }, true],
  ["p", { "node_modules/p/package.json": '{ "exports": { ".": { "types": "./p.d.ts" } } }' }, true],
  ["p", { "node_modules/p/package.json": '{ "main": "main.js" }', "node_modules/p/main.d.ts": "" }, true],
  ["@s/p/inner", { "node_modules/@s/p/inner.js": "", "node_modules/@types/s__p/inner.d.ts": "" }, true],
])("whether %s among %j needs TypeScript", (module, files, isTyped) => {
  const { typedImports } = loaded(`import "${module}" { limit : integer, f : integer -> integer } .`, files);
  expect(typedImports).toEqual(isTyped ? [1] : []);
});
