// The JavaScript that stands for a `.pun` file in vitest.
import { join, resolve } from "node:path";
import { isFile, type Loaded } from "@pun-lang/node";
import { loadError } from "./errors.js";
import type { SuiteOptions } from "./suite.js";

interface Module {
  readonly code: string;
  readonly map: {
    readonly version: 3;
    readonly sources: string[];
    readonly names: [];
    readonly mappings: string;
  };
}

/** JavaScript ends a line at two characters that JSON leaves as they are. */
export const literal = (value: unknown): string =>
  JSON.stringify(value).replace(/[\u2028\u2029]/g, (end) => `\\u${end.charCodeAt(0).toString(16)}`);

/** pun has limits of its own, and a property may rightly take longer than vitest allows. */
const NO_TIME_LIMIT = 0;

/** Each test stands on the line of its property, which is how editors and `vitest FILE:LINE` find it. */
function linesOf(options: SuiteOptions, { snapshot, messages, properties }: Loaded): string[] {
  if (snapshot === undefined) {
    const error = loadError(messages);
    return [
      `throw Object.assign(new Error(), ${literal({ ...error, message: error.message, stack: error.stack })});`,
    ];
  }
  const lines = [
    [
      'import { afterAll, beforeAll, test } from "vitest";',
      // Through Node's own loader, so that vite does not transform the bundle.
      'import { createRequire } from "node:module";',
      `const path = ${literal(join(__dirname, "vitest-suite.cjs"))};`,
      `const pun = new (createRequire(path)(path).Suite)(${literal(options)});`,
      `beforeAll(() => pun.open(), ${NO_TIME_LIMIT});`,
      `afterAll(() => pun.close(), ${NO_TIME_LIMIT});`,
      // vitest fails a file that has no test. This one is skipped if `open` finds an error.
      properties.length === 0 ? 'test("loads", () => {});' : "",
    ].join(" "),
  ];
  for (const { name, line } of properties) {
    const check = `({ signal }) => pun.check(${literal({ name, line })}, signal)`;
    lines[line - 1] = `${lines[line - 1] ?? ""} test(${literal(name)}, ${check}, ${NO_TIME_LIMIT});`;
  }
  return Array.from(lines, (line = "") => line);
}

/** It may have comments, and vite then fails to import it. */
const TSCONFIG = /tsconfig[^/]*\.json$/;

/** Imports that never run, for `vitest related` and `--changed` to read. */
function importsOf({ file }: SuiteOptions, { paths }: Loaded): string[] {
  return paths
    .map((path) => resolve(path))
    .filter((path) => path !== resolve(file) && isFile(path) && !TSCONFIG.test(path))
    .map((path) => `() => import(${literal(path)});`);
}

export function testModule(options: SuiteOptions, loaded: Loaded, withImports: boolean): Module {
  const lines = linesOf(options, loaded);
  // Each line maps to the start of the same line.
  const mappings = `AAAA${";AACA".repeat(lines.length - 1)}`;
  return {
    code: [...lines, ...(withImports ? importsOf(options, loaded) : [])].join("\n"),
    map: { version: 3, sources: [resolve(options.file)], names: [], mappings },
  };
}
