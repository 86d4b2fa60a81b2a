// Generated type declarations go through the checker, and the values that are drawn for them go back to it as source.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Explorer, Problem } from "@pun-lang/gen/internal";
import { Trace } from "@pun-lang/interpreter/internal";
import * as fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { TypeReader } from "../../src/checker/index.js";
import { Inputs, printValue, recipeOfExample } from "../../src/values/index.js";
import { IMPORT, project, removeProjects, write } from "../checker/support.js";

afterAll(removeProjects);

const DECLARATIONS = `
  type Tree<T> = null | { left: Tree<T>; key: T; right: Tree<T> };
  interface Rose<T> { value: T; children: Rose<T>[] }`;

const text = fc.constantFrom(
  "a",
  "b c",
  "__proto__",
  "toString",
  '"',
  "\\",
  "$\u007b",
  "\u2028",
  "é😀",
  "0",
  "",
);
const quoted = text.map((one) => JSON.stringify(one).replace("\u2028", "\\u2028"));
const leaf = fc.oneof(
  quoted,
  fc.constantFrom(
    ..."boolean null undefined number Int AnyNumber bigint string unknown Date -1 2.5 7n true".split(" "),
    ..."Uint8Array Float64Array BigInt64Array ArrayBuffer Uppercase<string>".split(" "),
    ...["{}", "object", "Map<string, never>", "Set<never>", "{ no: never } | 0"],
    ...["number", "string", "bigint"].map((hole) => `\`id-\${${hole}}.\``),
  ),
);

const { type } = fc.letrec((tie) => {
  const inner = tie("type").map((one) => `(${one})`);
  const around = (forms) =>
    fc
      .tuple(fc.constantFrom(...forms), inner, inner)
      .map(([form, a, b]) => form.replace(/\b[AB]\b/g, (name) => (name === "A" ? a : b)));
  const fields = fc.uniqueArray(
    fc.tuple(
      quoted.filter((key) => key !== '"toString"'),
      fc.constantFrom("", "?"),
      inner,
    ),
    { selector: ([key]) => key, minLength: 1, maxLength: 3 },
  );
  return {
    type: fc.oneof(
      { maxDepth: 3 },
      leaf,
      around(["A[]", "readonly A[]", "[A, B?]", "[A, ...B[]]", "A | B", "Set<A>", "Map<A, B>"]),
      around(["Record<string, A>", "Record<'x' | 'y', A>", "Tree<A>", "Rose<A>", "{ a: A } & { b: B }"]),
      around(["(x: Int, y: string) => A", "Promise<A>", "Partial<{ a: A; b: B }>"]),
      // Each side names the other's field, or no object literal would get past the check for excess properties.
      around([
        "Record<string, { a: A; b?: unknown }> & Record<number, { a?: unknown; b: B }>",
        "Record<string, { a: A; b?: unknown }> & Record<`k$\u007bstring}`, { a?: unknown; b: B }>",
        "Record<`$\u007bnumber}`, { a: A; b?: unknown }> & Record<`1$\u007bstring}`, { a?: unknown; b: B }>",
        "Record<string, A> & Record<number, never>",
        "{ own: { a: A; b?: unknown } } & Record<string, { a?: unknown; b: Int }>",
        "[(A | undefined)?, B?]",
      ]),
      fields.map((all) => `{ ${all.map(([key, mark, one]) => `${key}${mark}: ${one}`).join("; ")} }`),
    ),
  };
});

const WIDE = ["{}", "object"];
const TYPES = [...WIDE, ...fc.sample(type, { seed: 1, numRuns: 120 })];

/** A call is checked by making it, since the type `Call` does not relate one argument to another. */
const SERVICES = fc.sample(fc.tuple(type, type), { seed: 2, numRuns: 8 }).map(([a, b]) => {
  const values = `{ a: ${a}; b: ${b} }`;
  return `{
    set<K extends "a" | "b">(key: K, value: ${values}[K]): void;
    pick<K extends "a" | "b">(key: K, value: K extends "a" ? 1 : 2, names: { [P in K]: P }): void;
    emit<K extends "a" | "b">(key: K, ...rest: { a: []; b: [${b}] }[K]): void;
    skip(first?: 1, second?: 2): void;
    clear?(): void;
  }`.replaceAll("\n", "");
});
const ALL = [...TYPES, ...SERVICES.map((one) => `Call<${one}>`)];
const compilerOptions = {
  lib: ["es2022"],
  strict: true,
  exactOptionalPropertyTypes: true,
  module: "nodenext",
  noEmit: true,
};

function drawn(inputs, count) {
  const problem = new Problem(inputs.shapes, { strings: [], numbers: [] }, new Trace(0, 0));
  problem.extras.draws = inputs.draws;
  const explorer = new Explorer(problem, { seed: "1", after: 50 });
  const found = [];
  for (let tries = 0; tries < 4 * count && found.length < count; tries++) {
    const attempt = explorer.attempting();
    for (let step = attempt.next(); !step.done; step = attempt.next("accepted")) found.push(step.value);
  }
  return found;
}

let folder: string;
let samples = [];

beforeAll(async () => {
  const source = IMPORT + DECLARATIONS + ALL.map((one) => `\nproperty("", (x: ${one}) => {});`).join("");
  folder = project({ "tsconfig.json": JSON.stringify({ compilerOptions }), "a.test.ts": source });
  const reader = new TypeReader();
  const { calls } = await reader.properties(`${folder}/a.test.ts`, source).finally(() => reader.close());
  samples = calls.map(({ result }, at) => {
    const inputs = new Inputs(result);
    const found = drawn(inputs, at < TYPES.length && !WIDE.includes(ALL[at]) ? 25 : 200);
    return { type: ALL[at], inputs, found, values: found.map((input) => inputs.argumentsOf(input)[0]) };
  });
});

/**
 * Under a key that `Object` has too, TypeScript widens a literal, so that no object literal is a `Record<string, 1>`.
 * And it takes `new Map()` to hold `any`, which is not `never`.
 */
const renamed = (source) =>
  source
    .replace(/new Map\(\)(?!\.set)/g, "new Map([])")
    .replace(/(?<=[{,] )(?=(?:constructor|toString|valueOf|hasOwnProperty): )/g, "_");

const PIECE = String.raw`"(?:[^"\\]|\\.)*"(?:\.repeat\(\d+\))?`;

/** To the compiler, `"A".repeat(40)` is any string. So a type of only some strings is given the literal. */
const withLiterals = (type, source) =>
  /case<|apitalize<|`/.test(type)
    ? source.replace(new RegExp(`${PIECE}(?: \\+ ${PIECE})*`, "g"), (text) =>
        text.includes('".repeat(') ? JSON.stringify(new Function(`return ${text}`)()) : text,
      )
    : source;

/** The compiler widens the literals in a run of objects that is spread into a list, so such a run is not checked. */
const withLooseRuns = (source) =>
  source.replace(/\.\.\.Array\.from(?=\(\{ length: \d+ \}, \(\) => \(\{)/g, "$&<unknown, any>");

test("each drawn value, once printed, compiles as its type", () => {
  const lines = samples
    .slice(0, TYPES.length)
    .flatMap(({ type, values }) =>
      values.map((one) => `{ const x: ${type} = ${withLiterals(type, renamed(printValue(one)))}; }`),
    );
  const calls = new Set(SERVICES.map((service, at) => `type Service${at} = ${service};`));
  for (const [at, service] of SERVICES.entries())
    for (const { method, args } of samples[TYPES.length + at].values) {
      const printed = args.map((one) => withLiterals(service, renamed(printValue(one))));
      calls.add(`(x: Service${at}) => x.${method}?.(${printed.join(", ")});`);
    }
  lines.push(...calls);
  expect(lines.length).toBeGreaterThan(2000);
  write(folder, { "a.test.ts": `${IMPORT}${DECLARATIONS}\n${withLooseRuns(lines.join("\n"))}` });
  const tsc = fileURLToPath(new URL("../../node_modules/typescript/bin/tsc", import.meta.url));
  const { status, stdout } = spawnSync(process.execPath, [tsc], { cwd: folder, encoding: "utf8" });
  const wrong = Array.from(
    stdout.matchAll(/^a\.test\.ts\((\d+),.*/gm),
    ([error, line]) => `${lines[line - 5]}\n${error}`,
  );
  expect({ status, wrong: wrong.slice(0, 5) }).toEqual({ status: 0, wrong: [] });
});

test("every member of a type is drawn", () => {
  const calls = samples.slice(TYPES.length).flatMap(({ values }) => values);
  const kinds = calls.map(
    ({ method, args }) => `${method} ${method === "skip" ? printValue(args) : args[0]}`,
  );
  expect([...new Set(kinds)].sort()).toEqual([
    "clear undefined",
    ...["emit", "pick", "set"].flatMap((method) => [`${method} a`, `${method} b`]),
    ...["[1, 2]", "[1]", "[]", "[undefined, 2]"].map((args) => `skip ${args}`),
  ]);
  const valuesOf = (wide) => samples.flatMap(({ type, values }) => (type === wide ? values : []));
  expect(valuesOf("{}").map((one) => typeof one)).toEqual(
    expect.arrayContaining(["string", "number", "object"]),
  );
  expect(valuesOf("object").some(Array.isArray)).toBe(true);
});

test("each input comes back from its recipe, as JSON", () => {
  for (const { type, inputs, found, values } of samples)
    for (const [at, input] of found.entries()) {
      const again = inputs.inputOf(JSON.parse(JSON.stringify(inputs.recipesOf(input))));
      expect(printValue(inputs.argumentsOf(again)[0]), type).toBe(printValue(values[at]));
    }
});

test("plain data comes back from its source, also as an example", () => {
  for (const { type, inputs, values } of samples.filter(({ type }) => !/=>|Promise/.test(type)))
    for (const printed of values.map((value) => printValue(value))) {
      const example = new Function(`return (${printed})`)();
      expect(printValue(example), type).toBe(printed);
      expect(printValue(inputs.argumentsOf(inputs.inputOf([recipeOfExample(example)]))[0]), type).toBe(
        printed,
      );
    }
});

test("a damaged recipe either fits a type or is passed over, and never throws", () => {
  const kinds = [
    "object",
    "Set",
    "Map",
    "Date",
    "bigint",
    "number",
    "function",
    "Promise",
    "Uint8Array",
    "eval",
  ];
  const { recipe } = fc.letrec((tie) => ({
    recipe: fc.oneof(
      { maxDepth: 3 },
      fc.jsonValue({ maxDepth: 1 }),
      fc.array(tie("recipe"), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom(...kinds), fc.array(tie("recipe"), { maxLength: 3 }), { maxKeys: 1 }),
    ),
  }));
  const outcomes = fc.sample(recipe, { seed: 1, numRuns: 200 }).flatMap((one) =>
    samples.map(({ inputs }) => {
      const input = inputs.inputOf([one]);
      return input && inputs.argumentsOf(input).length;
    }),
  );
  expect(new Set(outcomes)).toEqual(new Set([undefined, 1]));
});

test("equal rows that are printed once are still separate arrays when pasted", () => {
  const grid = Array.from({ length: 40 }, () => new Array<number>(40).fill(0));
  const pasted: number[][] = new Function(`return (${printValue(grid)})`)();
  expect(pasted).toEqual(grid);
  expect(pasted[0]).not.toBe(pasted[1]);
});
