// Imported code means what it does under Node and tsc. Each case is a project, and one process loads them all.
import { expect, test } from "vitest";
import { folder } from "../harness/folder.js";

const MODULE = { "package.json": '{ "type": "module" }' };
const tsconfig = (compilerOptions) => ({ "tsconfig.json": JSON.stringify({ compilerOptions }) });
const COMMONJS = tsconfig({ module: "commonjs", target: "es2022" });
const OPAQUE = 'Object.assign(exports, { ["a" + "b"]: 1 });';

/** What `run` gives, as JSON, and the files. The first is the one that is imported. */
const CASES = {
  "fields are assigned before ES2022": [
    { n: 3 },
    {
      "m.ts": "class A { n?: number }\nexport const run = () => ({ n: 3, ...new A() });",
      ...tsconfig({ target: "ES2020" }),
    },
  ],
  "fields are defined from ES2022": [
    ["n"],
    {
      "m.ts": "class A { n?: number }\nexport const run = () => Object.keys(new A());",
      ...tsconfig({ target: "ES2022" }),
    },
  ],
  "decorators get parameters and metadata, though a type is imported": [
    [0, ["Number", "B", "Object"]],
    {
      "m.ts": `import { B, Shape } from "./b.js";
        const seen: unknown[] = [];
        (Reflect as any).metadata = (_, types) => () => void (seen[1] = types.map(({ name }) => name));
        const at = (_, __, index) => void (seen[0] = index);
        class A { constructor(@at n: number, b: B, shape: Shape) {} }
        export const run = () => seen;`,
      "b.ts": "export class B {} export interface Shape {}",
      ...MODULE,
      ...tsconfig({ experimentalDecorators: true, emitDecoratorMetadata: true }),
    },
  ],
  "`using`, `accessor`, enums and namespaces": [
    [1, ["red"], 1, "body", "disposed"],
    {
      "m.ts": `class A { accessor x = 1 }
        enum Color { Red = "red" } enum Warm { Red = Color.Red }
        namespace N { export let n = 0; export const inc = () => n++; }
        export function run() {
          N.inc();
          const log: unknown[] = [new A().x, Object.values(Warm), N.n];
          using _ = { [Symbol.dispose]: () => log.push("disposed") };
          log.push("body");
          return log;
        }`,
    },
  ],
  "`verbatimModuleSyntax` keeps an import of types": [
    ["loaded"],
    {
      "m.ts":
        'import { type T } from "./t.js"; import { all } from "./all.js"; export const run = () => all;',
      "t.ts": 'import { all } from "./all.js"; export type T = 1; all.push("loaded");',
      "all.ts": "export const all: string[] = [];",
      ...MODULE,
      ...tsconfig({ verbatimModuleSyntax: true }),
    },
  ],
  "the classic JSX factory": [
    "b",
    {
      "m.tsx": "const h = (tag) => tag; export const run = () => <b />;",
      ...tsconfig({ jsx: "react", jsxFactory: "h" }),
    },
  ],
  "a project that is referred to has its own options and `paths`": [
    [1, []],
    {
      "src/m.ts":
        'import { one } from "@/one"; class A { n?: 1 } export const run = () => [one, Object.keys(new A())];',
      "src/one.ts": "export const one = 1;",
      "tsconfig.json":
        '{ "files": [], "references": [{ "path": "./gone" }, { "path": "./app.json" }, { "path": "./tools.json" }] }',
      "app.json":
        '{ "compilerOptions": { "target": "es2020", "paths": { "@/*": ["./src/*"] } }, "include": ["src"] }',
      "tools.json": '{ "include": ["tools"] }',
    },
  ],
  "a base that is missing": [
    [],
    {
      "m.ts": "class A { n?: 1 } export const run = () => Object.keys(new A());",
      "tsconfig.json":
        '{ "extends": ["./.made/tsconfig.json", "gone"], "compilerOptions": { "target": "es2020" } }',
    },
  ],
  "TypeScript finds a source before its stale output, and JavaScript does not": [
    ["new", "stale"],
    {
      "m.ts": 'import { v } from "./v.js"; import { v as w } from "./w.js"; export const run = () => [v, w];',
      "w.js": 'export { v } from "./v.js";',
      "v.ts": 'export const v = "new";',
      "v.js": 'export const v = "stale";',
      ...MODULE,
    },
  ],
  "CommonJS by `tsconfig.json` runs its imports in place": [
    ["set", false, "1"],
    {
      "m.ts": `(globalThis as any).mode = "set"; import { mode } from "./mode"; import f from "./f";
        export const run = async () => [mode, require.main === module, (await import("./late")).default(f(1))];`,
      "mode.ts": "export const mode = (globalThis as any).mode;",
      "f.ts": "export = (n: number) => n;",
      "late.ts": "export default String;",
      ...COMMONJS,
    },
  ],
  "CommonJS by `tsconfig.json` is imported by name, by default and through `export *`": [
    [1, 2, 2],
    {
      "m.mjs":
        'import one, { two } from "./a.ts"; export const run = async () => [one, two, (await import("./a.ts")).two];',
      "a.ts": 'export default 1; export * from "./b";',
      "b.ts": "export const two = 2;",
      ...COMMONJS,
    },
  ],
  "a module that is imported and required loads once, in either order": [
    [true, true, true],
    {
      "m.js": `import { A } from "./a.js"; import { B } from "./b.ts"; import required from "./r.cjs";
        export const run = async () => [A === required.a.A, B === required.b.B, (await import("./c.ts")).C === required.c.C];`,
      "r.cjs": 'module.exports = { a: require("./a.js"), b: require("./b.ts"), c: require("./c.ts") };',
      "a.js": "export class A {}",
      "b.ts": "export class B {}",
      "c.ts": "export class C {}",
      ...MODULE,
    },
  ],
  "CommonJS runs in the order of the imports": [
    "first",
    {
      "m.mjs": 'import "./env.mjs"; import { order } from "./c.cjs"; export const run = () => order;',
      "env.mjs": 'globalThis.order = "first";',
      "c.cjs": "exports.order = globalThis.order;",
    },
  ],
  "any property of CommonJS can be imported": [
    [1, 1, 1],
    {
      "m.ts":
        'import { ab } from "./c.cjs"; import * as c from "./d.cjs"; import { ab as again } from "./e"; export const run = () => [ab, c.ab, again];',
      "e.ts": 'export { ab, Type } from "./c.cjs";',
      "c.cjs": OPAQUE,
      "d.cjs": OPAQUE,
    },
  ],
  "Node's conditions, `imports`, URLs and error codes": [
    ["addons", "/", "x", false, true, "ERR_MODULE_NOT_FOUND", "ERR_UNKNOWN_BUILTIN_MODULE"],
    {
      "m.js": `import p from "p"; import { sep } from "#path"; import x from "data:text/javascript,export default 'x'";
        const code = (specifier) => import(specifier).catch(({ code }) => code);
        export const run = async () => [p, sep, x, (await import("./a.js?1")) === (await import("./a.js?2")),
          import.meta.resolve("./package.json").endsWith("/package.json"), await code("./gone.js"), await code("node:gone")];`,
      "a.js": "",
      "package.json": '{ "type": "module", "imports": { "#path": "path" } }',
      "node_modules/p/package.json": '{ "exports": { "node-addons": "./a.mjs", "default": "./b.mjs" } }',
      "node_modules/p/a.mjs": 'export default "addons";',
    },
  ],
  "a module's own `__dirname`, and an export called `then`": [
    "here",
    {
      "m.ts": 'import { __dirname } from "./p"; export const run = () => __dirname, then = () => {};',
      "p.ts": 'export const __dirname = "here";',
    },
  ],
  "`import.meta.env` with a fallback": [
    "none",
    { "m.ts": 'export const run = () => import.meta.env?.MODE ?? "none";' },
  ],
  "recursion as deep as Node's": [
    9000,
    {
      "m.mjs": "const depth = (n) => (n <= 0 ? 0 : 1 + depth(n - 1));\nexport const run = () => depth(9000);",
    },
  ],
};

/** Gives, by case, what its `run` gave. */
async function results(cases) {
  const { write, evaluate } = folder();
  const imports = Object.values(cases).map(([, files], at) => {
    for (const [name, text] of Object.entries(files)) write(`${at}/${name}`, text);
    write(
      `${at}.mjs`,
      `import { run } from "./${at}/${Object.keys(files)[0]}"; export default async () => JSON.stringify(await run());`,
    );
    return `import "./${at}.mjs" { default as run${at} : unit -> String } .\n`;
  });
  write("a.pun", imports.join(""));
  const { value, ...trouble } = await evaluate(`[${imports.map((_, at) => `run${at} ()`).join(", ")}]`);
  expect(trouble).toEqual({});
  return Object.fromEntries(Object.keys(cases).map((name, at) => [name, JSON.parse(JSON.parse(value)[at])]));
}

const expected = (cases) => Object.fromEntries(Object.entries(cases).map(([name, [value]]) => [name, value]));

test("each project gives what it gives under Node and tsc", async () => {
  expect(await results(CASES)).toEqual(expected(CASES));
});

test("TypeScript that cannot run as the CommonJS that its `tsconfig.json` asks for runs as ES modules", async () => {
  const files = {
    "m.ts": 'import { n } from "./n.mjs"; export const run = () => n;',
    "n.mjs": "export const n = await 1;",
  };
  expect(await results({ only: [1, { ...files, ...COMMONJS }] })).toEqual({ only: 1 });
});

test("a change to the `tsconfig.json` alone is not hidden by the cache", async () => {
  const { write, evaluate } = folder({
    "m.ts": "class A { n?: 1 }\nexport const keys = Object.keys(new A());",
    "a.pun": 'import "./m.ts" { keys : list String } .',
  });
  const keys = async (target) => {
    write("tsconfig.json", JSON.stringify({ compilerOptions: { target } }));
    return (await evaluate("keys")).value;
  };
  expect([await keys("es2020"), await keys("es2022")]).toEqual(["[]", '["n"]']);
});
