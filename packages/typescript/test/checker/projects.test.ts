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
    const start = text.indexOf("property.skip");
    expect(calls).toMatchObject([{ callee: { start, end: start + 13 }, line: 3, column: 15 }]);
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

describe("a file is read without its imports", () => {
  const folder = project({
    ...SMALL_CONFIG,
    "code.ts": `export { property as law } from "pun-lang/test";
      export type Small = 1;
      export const one = 1 as const;
      export const join = (a: string, b: string) => a + b;`,
  });
  const head = `${IMPORT}import { describe } from "vitest"; import { join, law, one, type Small } from "./code";
    const SIZES = [2, 1] as const;
    type Pair<T> = [first: T, size: (typeof SIZES)[number]];
    const named = (xs: Set<Int>) => true;
    describe("d", () => property("a", (pair: Pair<string>) => join(pair[0], join("", ""))));`;

  test.each<[string, boolean, string]>([
    ['property("b", (s: string) => join(s, s)); join("a", "b");', true, "s: string"],
    ['property("b", (n: 2 extends Small ? "yes" : "no") => true);', false, 'n: "no"'],
    ['const box = { one }; property("b", (b: typeof box) => true);', false, "b: {one: 1}"],
    ['for (const n of [one]) property("b", (m: typeof n) => true);', false, "m: 1"],
    ['property("b", (n: import("./code").Small) => true);', false, "n: 1"],
    ['law("b", named);', false, "xs: set<int>"],
  ])("only if they do not matter: %s", async (line, isAlone, expected) => {
    const text = `${head}\n${line}`;
    const { calls, files } = await reader.properties(`${folder}/a.test.ts`, text);
    expect(calls.map(({ result }) => show(result))).toEqual(["pair: [string, 2 | 1]", expected]);
    expect(files.includes(`${folder}/code.ts`)).toBe(!isAlone);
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
      "other.ts": "",
    });
    const { files } = await reader.properties(`${folder}/a.test.ts`, using("./index"));
    const names = ["base.json", "index.ts", "src/person.ts", "tsconfig.json"];
    expect(files.toSorted()).toEqual(names.map((name) => `${folder}/${name}`));
  });
});
