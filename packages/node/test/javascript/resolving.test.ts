// Every way of finding and loading a module. Each ends in the number 42.
import { expect, test } from "vitest";
import { folder } from "../harness/folder.js";

const ANSWER = "export const answer: number = 42;";
const VIA = (path) => `import { answer } from "${path}"; export const f = () => answer;`;
const tsconfig = (compilerOptions) => JSON.stringify({ compilerOptions });

const PACKAGE = {
  "node_modules/dual/package.json": JSON.stringify({
    exports: { ".": { import: "./a.mjs", require: "./a.cjs" }, "./sub/*": "./lib/*.js" },
  }),
  "node_modules/dual/a.mjs": "export const f = () => 42;",
  "node_modules/dual/a.cjs": "exports.f = () => 21;",
  "node_modules/dual/lib/b.js": "module.exports = { f: () => 42 };",
};

const DECORATED = "const twice = (f) => function () { return 2 * f.call(this); };";

const WAYS = [
  ["an ES module", "./f.mjs", { "f.mjs": "export const f = () => 42;" }],
  ["an ES module that does not say so", "./f.js", { "f.js": "export const f = () => 42;" }],
  ["CommonJS, with `this`", "./f.js", { "f.js": "module.exports = { n: 42, f() { return this.n; } };" }],
  [
    "an instance",
    "./f.cjs",
    { "f.cjs": "module.exports = new (class { #n = 42; f() { return this.#n; } })();" },
  ],
  ["a default export's member", "./f.mjs", { "f.mjs": "export default { f: () => 42 };" }],
  [".mts, for .mjs", "./f.mjs", { "f.mts": "export const f = (): number => 42;" }],
  [
    ".cts",
    "./f.cts",
    { "f.cts": 'import a = require("./a"); export = { f: (): number => a.answer };', "a.ts": ANSWER },
  ],
  [
    ".tsx",
    "./f",
    {
      "f.tsx": "export const f = () => (<b n={42 as number} />).n;",
      "tsconfig.json": tsconfig({ jsxImportSource: "view" }),
      "node_modules/view/jsx-runtime.js": "exports.jsx = (_, props) => props;",
    },
  ],
  ["no extension, and an index", "./f", { "f.ts": VIA("./lib"), "lib/index.ts": ANSWER }],
  [
    ".js for .ts",
    "./f.js",
    { "f.ts": VIA("./a.js"), "a.ts": ANSWER, "package.json": '{ "type": "module" }' },
  ],
  ["an odd folder", "./a #b?c%20/f.ts", { "a #b?c%20/f.ts": VIA("./a"), "a #b?c%20/a.ts": ANSWER }],
  [
    "inherited `paths`",
    "@/f",
    {
      "tsconfig.json": '{ "extends": "./base.json", /* a comment */ }',
      "base.json": tsconfig({ paths: { "@/*": ["./src/*"] } }),
      "src/f.ts": VIA("@/a"),
      "src/a.ts": ANSWER,
    },
  ],
  [
    "a package's `imports`",
    "./f.ts",
    { "package.json": '{ "imports": { "#a": "./a.ts" } }', "f.ts": VIA("#a"), "a.ts": ANSWER },
  ],
  ["a package's `exports`", "dual", PACKAGE],
  ["a pattern in `exports`", "dual/sub/b", PACKAGE],
  [
    "`exports` for `require`",
    "./f.cjs",
    { ...PACKAGE, "f.cjs": 'exports.f = () => 2 * require("dual").f();' },
  ],
  [
    "compiled CommonJS's default",
    "./f.ts",
    {
      "f.ts": 'import a from "./a.cjs"; export const f = () => a;',
      "a.cjs": "exports.__esModule = true; exports.default = 42;",
    },
  ],
  [
    "Node's modules",
    "./f.ts",
    {
      "f.ts":
        'import { sep } from "path"; import os from "node:os"; export const f = () => 40 + (sep + os.EOL).length;',
    },
  ],
  [
    "JSON",
    "./f.mjs",
    {
      "f.mjs": 'import a from "./a.json" with { type: "json" }; export const f = () => a.n;',
      "a.json": '{ "n": 42 }',
    },
  ],
  ["JSON, by name", "./f.ts", { "f.ts": VIA("./a.json"), "a.json": '{ "answer": 42 }' }],
  [
    "top-level await",
    "./f.ts",
    {
      "f.ts": VIA("./a"),
      "a.ts": "export const answer = await new Promise((done) => setTimeout(done, 5, 42));",
    },
  ],
  [
    "a cycle",
    "./f.ts",
    {
      "f.ts": 'import { g } from "./g"; export const n = 21; export const f = () => g();',
      "g.ts": 'import { n } from "./f"; export const g = () => 2 * n;',
    },
  ],
  [
    "a dynamic import",
    "./f.ts",
    { "f.ts": 'export const f = async () => (await import("./a")).answer;', "a.ts": ANSWER },
  ],
  [
    "a dynamic import in CommonJS",
    "./f.cjs",
    { "f.cjs": 'exports.f = async () => (await import("./a.ts")).answer;', "a.ts": ANSWER },
  ],
  [
    "`import.meta` and `__dirname`",
    "./f.ts",
    {
      "f.ts":
        '#!/usr/bin/env node\nexport const f = () => import.meta.url.endsWith("/f.ts") && require(__dirname + "/a.json");',
      "a.json": "42",
    },
  ],
  [
    "types that are exported again",
    "./f.ts",
    {
      "f.ts": 'export { A, B, g as f } from "./b"; export { C } from "node:fs";',
      "b.ts": 'import { B } from "./a"; export { B }; export { A } from "./a"; export * from "./a";',
      "a.ts": "export interface A {} export type B = 1; export const { g } = { g: () => 42 };",
    },
  ],
  [
    "enums",
    "./f.ts",
    { "f.ts": "enum A { X = 40, Y } const enum B { Z = 1 } export const f = () => A.Y + B.Z;" },
  ],
  [
    "namespaces",
    "./f.ts",
    { "f.ts": "export namespace A.B {\n  export const n = 42;\n}\nexport const f = () => A.B.n;" },
  ],
  [
    "decorators",
    "./f.ts",
    { "f.ts": `${DECORATED} class A { @twice n() { return 21; } } export const f = () => new A().n();` },
  ],
  [
    "experimental decorators",
    "./f.ts",
    {
      "tsconfig.json": tsconfig({ experimentalDecorators: true }),
      "f.ts": `${DECORATED} const d = (_, __, it) => { it.value = twice(it.value); };\nclass A {\n  m = 21;\n  @d n() { return this.m; } } export const f = () => new A().n();`,
    },
  ],
  [
    "fields as before ES2022",
    "./f.ts",
    {
      "tsconfig.json": tsconfig({ target: "ES2020" }),
      "f.ts":
        "class A { n = 2 * this.m; constructor(private m: number) {} } class B extends A { n!: 42; } export const f = () => new B(21).n;",
    },
  ],
];

test("each way leads to its module", async () => {
  const { write, evaluate } = folder({ "a.pun": WAYS.map((_, at) => `import "./${at}/a.pun" .\n`).join("") });
  for (const [at, [, path, files]] of WAYS.entries()) {
    const all = { ...files, "a.pun": `import "${path}" { f as f${at} : unit -> integer } .` };
    for (const [name, text] of Object.entries(all)) write(`${at}/${name}`, text);
  }
  const { value, ...trouble } = await evaluate(`[${WAYS.map((_, at) => `f${at} ()`)}]`);
  expect(trouble).toEqual({});
  expect(JSON.parse(value).map((answer, at) => [WAYS[at][0], answer])).toEqual(
    WAYS.map(([name]) => [name, 42]),
  );
});

const NAMED = {
  "lib/f.ts": 'export const roundTrip = 1, Parse = 2; export default 3; const x = 4; export { x as "a b" };',
  "lib/names.pun":
    'import "./f.ts" { round-trip : integer, Parse as parse : integer, default as d : integer, "a b" as x : integer } .\nn = 5 .',
  "a.pun": 'import "./lib/names.pun" .',
};

test("names are matched and renamed, and reach a file that imports theirs", async () => {
  expect(await folder(NAMED).evaluate("[round-trip, parse, d, x]")).toEqual({ value: "[1, 2, 3, 4]" });
});

test("a path that a package does not export is an error that says so", async () => {
  const { check } = folder({ ...PACKAGE, "a.pun": 'import "dual/a.cjs" { f : unit -> integer } .' });
  expect((await check()).messages).toEqual([expect.stringContaining("is not exported")]);
});
