import { afterAll, describe, expect, test } from "vitest";
import { TypeReader } from "../../src/checker/index.js";
import { type Files, IMPORT, project, punAs, removeProjects, SMALL_CONFIG, show } from "./support.js";

afterAll(removeProjects);

const reader = new TypeReader();
afterAll(() => reader.close());

async function shown(files: Files, text: string, name = "a.test.ts"): Promise<string[]> {
  const { calls } = await reader.properties(`${project(files)}/${name}`, text);
  return calls.map(({ result }) => show(result));
}

const config = (compilerOptions: object, rest: object = {}): string =>
  JSON.stringify({ compilerOptions: { lib: ["es2022"], ...compilerOptions }, ...rest });

describe("calls", () => {
  test("are found however property is reached, and nothing else is", async () => {
    const files = {
      ...SMALL_CONFIG,
      ...punAs("@pun-lang/cli"),
      "helpers.ts": `export { property as law } from "pun-lang/test";
        export const imported = (n: 7) => true;
        export function property(name: string, body: (n: 0) => void) {}`,
    };
    const text = `
      import { assume, property as p } from "pun-lang/test";
      import * as cli from "@pun-lang/cli/test";
      import { imported, law, property } from "./helpers.js";
      const { only } = p;
      function named(n: 6) {}
      p("a", (n: 1) => assume(n > 0, "positive"));
      p.skip("a", (n: 2) => true);
      only("a", (n: 3) => true);
      cli.property["only"]("a", (n: 4) => true);
      for (const name of ["a"]) (name ? law : law.skip)(\`\${name}!\`, (n: 5) => true);
      law("a", named, { tests: 1 });
      law("a", imported);
      property("a", (n: 0) => {});
      ((p: typeof property) => p("a", (n: 0) => {}))(property);
      // p("a", (n: 0) => {});`;
    expect(await shown(files, text)).toEqual([1, 2, 3, 4, 5, 6, 7].map((n) => `n: ${n}`));
  });

  test("are found through a package that has a pun of its own", async () => {
    const inner = Object.entries(punAs("pun-lang")).map(([name, text]) => [`node_modules/kit/${name}`, text]);
    const kit = {
      "node_modules/kit/index.d.ts": 'export * from "pun-lang/test";',
      ...Object.fromEntries(inner),
    };
    const text = 'import { property } from "kit"; property("a", (n: 1) => true);';
    const { calls } = await reader.properties(`${project(SMALL_CONFIG, kit)}/a.test.ts`, text);
    expect(calls.map(({ result }) => show(result))).toEqual(["n: 1"]);
  });

  test("have their places in UTF-16, after a byte-order mark and CRLF", async () => {
    const text = `\uFEFF${IMPORT.trim()}\r\n// é😀\r\n"😀"; /* a */ property.skip("a", () => true);\r\n`;
    const { calls } = await reader.properties(`${project(SMALL_CONFIG)}/é #1/a.test.ts`, text);
    expect(calls).toMatchObject([{ kind: "property", line: 3, column: 15 }]);
  });

  test("in JavaScript take their types from JSDoc", async () => {
    const text = `import { property } from "pun-lang/test";
      /** @import { Int } from "pun-lang/test" */
      /** @typedef {{ size: "b" | "a" }} Box */
      /** @param {Box} box
       * @param {Int} [n] */
      function named(box, n) {}
      property("a", named);
      property("a", /** @param {string[]} xs */ (xs) => true);
      property("a", (/** @type {bigint} */ n) => true);
      property("a", (n) => true);`;
    expect(await shown(SMALL_CONFIG, text, "a.test.js")).toEqual([
      'box: {size: "b" | "a"}, n?: int',
      "xs: array<string>",
      "n: bigint",
      "n has no type",
    ]);
  });
});

describe("the types are those that tsc sees", () => {
  const EVENTS = { "events.ts": "export interface Events { open: 1 }" };
  const MORE = 'import "./events"; declare module "./events" { interface Events { sync: 1 } }';
  const PROJECT = {
    "tsconfig.json": config(
      { paths: { "@/*": ["./src/*"] } },
      { include: ["src", "*.ts"], references: [{ path: "./lib" }] },
    ),
    "src/name.ts": 'export type Name = "wrong";',
    "events.ts": 'export type { Events } from "./lib/events";',
    "lib/tsconfig.json": config({
      composite: true,
      outDir: "dist",
      module: "preserve",
      paths: { "@/*": ["./*"] },
    }),
    "lib/name.ts": 'export type Name = "sync";',
    "lib/events.ts": 'import type { Name } from "@/name"; export type Events = Record<"open" | Name, 1>;',
  };
  const GLOBAL = { "events.ts": "declare global { interface All { open: 1 } } export type Events = All;" };

  test.each<[string, Files]>([
    ["an augmentation that nothing imports", { ...EVENTS, "more.ts": MORE }],
    [
      "a global augmentation",
      { ...GLOBAL, "more.ts": "declare global { interface All { sync: 1 } } export {};" },
    ],
    ["a script", { ...GLOBAL, "more.ts": "interface All { sync: 1 }" }],
    [
      "a package that another file imports",
      { ...GLOBAL, "more.ts": 'import "kit";', "node_modules/kit/index.d.ts": "interface All { sync: 1 }" },
    ],
    ["a referenced project's paths", PROJECT],
    [
      "a referenced project that was built long ago",
      { ...PROJECT, "lib/dist/events.d.ts": "export type Events = { old: 1 };" },
    ],
  ])("with %s", async (_, files) => {
    const text = `${IMPORT}import type { Events } from "./events"; property("a", (name: keyof Events) => true);`;
    expect(await shown({ ...SMALL_CONFIG, ...files, "a.test.ts": text }, text)).toEqual([
      expect.stringMatching(/^name: (?:"open" \| "sync"|"sync" \| "open")$/),
    ]);
  });
});

describe("a project", () => {
  const PERSON = { "src/person.ts": "export interface Person { name: string | null; tags: Set<1> }" };
  const using = (from: string): string =>
    `${IMPORT}import type { Person } from "${from}";\nproperty("a", (p: Person) => true);`;
  const paths = { "@/*": ["./src/*"] };
  const old = { target: "es5", lib: ["es5"], module: "commonjs", moduleResolution: "node", baseUrl: "src" };

  test.each<[string, Files, string]>([
    ["with no tsconfig", {}, "./src/person"],
    [
      "with a broken tsconfig",
      { "tsconfig.json": '{ "compilerOptions": { "lib": ["es5"], oops' },
      "./src/person.ts",
    ],
    [
      "with options that are gone",
      { "tsconfig.json": config({ ...old, strictNullChecks: false }) },
      "person",
    ],
    [
      "with paths from baseUrl",
      { "tsconfig.json": config({ baseUrl: "src", paths: { "~/*": ["*"] } }) },
      "~/person",
    ],
    ["that excludes its tests", { "tsconfig.json": config({ paths }, { include: ["src"] }) }, "@/person"],
    ["for Node", { "tsconfig.json": config({ module: "nodenext" }) }, "./src/person"],
    [
      "with references",
      {
        "tsconfig.json":
          '{ "files": [], "references": [{ "path": "./tool.json" }, { "path": "./app.json" }] }',
        "tool.json": config({}, { include: ["vite.config.ts"] }),
        "app.json": config({ paths, composite: true }, { include: ["src"] }),
      },
      "@/person",
    ],
    [
      "that extends another",
      {
        "tsconfig.json": '{ "extends": "./base/all" }',
        "base/all.json": config({ paths: { "@/*": ["../src/*"] } }),
      },
      "@/person",
    ],
  ])("%s", async (_, files, from) => {
    expect(await shown({ ...PERSON, ...files }, using(from))).toEqual([
      "p: {name: string | null, tags: set<1>}",
    ]);
  });

  test("has globals from declaration files, other sources and @types", async () => {
    const files = {
      "tsconfig.json": config({ types: [] }),
      "globals.d.ts": "type A = 1;",
      "setup.ts": "declare global { type B = 2 }\nexport {};",
      "node_modules/@types/node/index.d.ts": "interface Buffer extends Uint8Array { readUInt8(): number }",
    };
    expect(await shown(files, `${IMPORT}property("a", (x: [A, B, Buffer]) => true);`)).toEqual([
      "x: [1, 2, Buffer]",
    ]);
  });

  test("that names no lib has the language's and the DOM's", async () => {
    const text = `${IMPORT}property("a", (x: [Map<1, Date>, CanPlayTypeResult]) => true);`;
    expect(await shown({}, text)).toEqual(['x: [map<1, date>, "" | "maybe" | "probably"]']);
  });

  test("is told which of its files the types came from", async () => {
    const folder = project({
      ...PERSON,
      "tsconfig.json": '{ "extends": "./base.json" }',
      "base.json": config({}),
      "index.ts": 'export type * from "./src/person";',
      "other.ts": "export {};",
    });
    reader.filesChanged();
    const { files } = await reader.properties(`${folder}/a.test.ts`, using("./index"));
    const names = ["base.json", "index.ts", "src/person.ts", "tsconfig.json"];
    expect(files.toSorted()).toEqual(names.map((name) => `${folder}/${name}`));
  });
});
