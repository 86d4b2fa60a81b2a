// Each kind of module, and each way to find one. Every import gives 42.
import { expect, test } from "vitest";
import { copyOf } from "../../support.js";

const ANSWER = "export const answer: number = 42;";
const VIA = (path) => `import { answer } from "${path}"; export const f = () => answer;`;

/** Git keeps no `node_modules`, so the projects are written out here. */
const FILES = {
  "p/package.json": '{ "imports": { "#answer": "./answer.ts" } }',
  "p/tsconfig.json": '{ "extends": "./base.json", /* a comment */ }',
  "p/base.json": '{ "compilerOptions": { "jsxImportSource": "view", "paths": { "@/*": ["./src/*"] } } }',
  "p/answer.ts": ANSWER,
  "p/answer.json": '{ "answer": 42 }',
  "p/folder/index.ts": ANSWER,
  "p/src/aliased.ts": VIA("@/other"),
  "p/src/other.ts": ANSWER,
  "p/module.mjs": "export const f = () => 42;",
  "p/untold.js": "export const f = () => 42;",
  "p/common.js": "module.exports = { n: 42, f() { return this.n; } };",
  "p/required.cjs": 'exports.f = () => 2 * require("dual").f();',
  "p/member.mjs": "export default { f: () => 42 };",
  "p/typed.mts": "export const f = async (): Promise<number> => 42;",
  "p/typed-common.cts": 'import a = require("./answer"); export = { f: (): number => a.answer };',
  "p/element.tsx": "export const f = () => (<b n={42 as number} />).n;",
  "p/renamed.ts": VIA("./answer.js"),
  "p/indexed.ts": VIA("./folder"),
  "p/private.ts": VIA("#answer"),
  "p/data.ts": VIA("./answer.json"),
  "p/late.ts": 'const { answer } = await import("./answer"); export const f = () => answer;',
  "p/built-in.ts": 'import { sep } from "node:path"; export const f = () => 41 + sep.length;',
  "p/unchecked.ts": "export const f = (): string => 42;",
  "p/enum.ts": "enum A { X = 40, Y } const enum B { Z = 1 } export const f = () => A.Y + B.Z;",
  "p/namespace.ts": "export namespace A.B {\n  export const n = 42;\n}\nexport const f = () => A.B.n;",
  "p/decorated.ts": `const twice = (f) => function () { return 2 * f.call(this); };
    class A { @twice n() { return 21; } }
    export const f = () => new A().n();`,
  "p/node_modules/view/jsx-runtime.js": "exports.jsx = (_, props) => props;",
  "p/node_modules/dual/package.json":
    '{ "exports": { ".": { "import": "./a.mjs", "require": "./a.cjs" }, "./sub/*": "./lib/*.js" } }',
  "p/node_modules/dual/a.mjs": "export const f = () => 42;",
  "p/node_modules/dual/a.cjs": "exports.f = () => 21;",
  "p/node_modules/dual/lib/b.js": "exports.f = () => 42;",
};

const PATHS = [
  ...["./module.mjs", "./untold.js", "./common.js", "./required.cjs", "./member.mjs", "./typed.mts"],
  ...["./typed.mjs", "./typed-common.cts", "./element.tsx", "./renamed.js", "./indexed", "./private.ts"],
  ...["./data.ts", "./late.ts", "./built-in.ts", "./unchecked.ts", "./enum.ts", "./namespace.ts"],
  ...["./decorated.ts", "@/aliased", "dual", "dual/sub/b"],
];

test("every module is found and loads", () => {
  const { write, pun } = copyOf(import.meta.url);
  for (const [name, text] of Object.entries(FILES)) write(name, text);
  const imports = PATHS.map((path, at) => `import "${path}" { f as f${at} : unit -> integer } .\n`);
  write("p/all.pun", `${imports.join("")}import "./answer.json" { answer : integer } .\n`);
  const calls = [...PATHS.map((_, at) => `f${at} ()`), "answer"];
  expect(pun("eval", "p/all.pun", "-e", `[${calls.join(", ")}]`)).toMatchObject({
    status: 0,
    stdout: `[${calls.map(() => 42).join(", ")}]\n`,
  });
});
