import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { normalize } from "../../src/checker/paths.js";
import { isRefusal, type Parameter, type Ref, type Refusal, type Schema } from "../../src/schema.js";

export type Files = Readonly<Record<string, string>>;

const VALUE_TYPES = readFileSync(new URL("../../../property/value-types.d.ts", import.meta.url), "utf8");

/** The declarations of an installed pun. */
export const punAs = (name: string): Files => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({
    name,
    exports: { "./test": { types: "./test.d.ts" } },
  }),
  [`node_modules/${name}/value-types.d.ts`]: VALUE_TYPES,
  [`node_modules/${name}/test.d.ts`]: `
    export type * from "./value-types.js";
    type Declare = <A extends unknown[]>(name: string, body: (...args: A) => unknown, options?: object) => void;
    export declare const property: Declare & { skip: Declare; only: Declare };
    export declare function assume(condition: unknown, message?: string): asserts condition;`,
});

export const IMPORT =
  'import { type AnyNumber, type Call, type Int, type Ints, property } from "pun-lang/test";\n';

/** Without the DOM, a program loads several times faster. */
export const SMALL_CONFIG: Files = { "tsconfig.json": '{ "compilerOptions": { "lib": ["es2022"] } }' };

const made: string[] = [];

/** For a file's `afterAll`. */
export function removeProjects(): void {
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true });
}

export function write(folder: string, files: Files): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

export function project(files: Files, pun: Files = punAs("pun-lang")): string {
  const folder = normalize(realpathSync.native(mkdtempSync(join(tmpdir(), "pun-types-"))));
  made.push(folder);
  write(folder, { ...pun, ...files });
  return folder;
}

/** Much as TypeScript would write it. `^1` is the type one level further out. */
export function show(result: Schema | Refusal): string {
  if (isRefusal(result)) return `${result.path} ${result.problem}`;
  const list = (parameters: readonly Parameter[], outer: readonly Ref[]): string =>
    parameters
      .map(
        ({ name, type, optional, rest }) =>
          `${rest ? "..." : ""}${name}${optional ? "?" : ""}: ${text(type, outer)}`,
      )
      .join(", ");
  const text = (ref: Ref, outer: readonly Ref[]): string => {
    if (outer.includes(ref)) return `^${outer.indexOf(ref) + 1}`;
    const node = result.types[ref];
    const within = [ref, ...outer];
    const inner = (part: Ref): string => text(part, within);
    switch (node.kind) {
      case "literal":
        return JSON.stringify(node.value);
      case "bigintLiteral":
        return `${node.value}n`;
      case "template":
        return `\`${node.texts.map((one, i) => (i === 0 ? one : `<${inner(node.holes[i - 1])}>${one}`)).join("")}\``;
      case "cased":
        return `${node.casing}<${inner(node.of)}>`;
      case "union":
        return node.members.map(inner).join(" | ");
      case "array":
      case "set":
        return `${node.kind}<${inner(node.element)}>`;
      case "tuple":
        return `[${node.elements.map(({ type, optional, rest, spread }) => `${rest || spread ? "..." : ""}${inner(type)}${optional ? "?" : ""}`).join(", ")}]`;
      case "object": {
        const indexes = node.indexes.map(({ key, value }) => `[${inner(key)}]: ${inner(value)}`);
        return `{${[list(node.fields, within), ...indexes].filter(Boolean).join(", ")}}`;
      }
      case "map":
        return `map<${inner(node.key)}, ${inner(node.value)}>`;
      case "unknown":
        return node.only ?? "unknown";
      case "empty":
        return `empty ${node.name}`;
      case "made":
        return node.name + inner(node.input);
      case "standard":
      case "binary":
        return node.name;
      case "function":
        return `(${list(node.parameters, within)}) => ${inner(node.result)}`;
      case "promise":
        return `promise<${inner(node.value)}>`;
      default:
        return node.kind;
    }
  };
  return list(result.parameters, []);
}
