// Gives each call of `property` in a file the types of its parameters.
import { join } from "node:path";
import { cacheFolder } from "@pun-lang/node";
import type { PropertyCall, TypeReader } from "@pun-lang/typescript/checker";
import MagicString from "magic-string";
import type { Vitest } from "vitest/node";
import { CONTEXT, type FileContext, IMPORTS_PROPERTY, TYPED } from "../context.js";
import { literal } from "../pun-files/test-module.js";

/** A project may pass `property` on from a module of its own. */
const IMPORTS_BY_NAME = /\bimport\s*\{[^}]*\bproperty\b/;
const CALLS_BY_NAME = /(?<![@.\w$])property(?:\.skip|\.only)?\s*[(<]/;

/** Any other file starts no checker. */
export const mayHaveProperties = (id: string, code: string): boolean =>
  /\.[cm]?[jt]sx?$/.test(id) &&
  !id.includes("/node_modules/") &&
  (IMPORTS_PROPERTY.test(code) || (IMPORTS_BY_NAME.test(code) && CALLS_BY_NAME.test(code)));

const readers = new WeakMap<Vitest, TypeReader>();

/** All of a run's projects share one. */
export function readerFor(vitest: Vitest): TypeReader {
  const known = readers.get(vitest);
  if (known) return known;
  const bundle: { newTypeReader(folder: string | undefined): TypeReader } = require(
    join(__dirname, "types.cjs"),
  );
  const reader = bundle.newTypeReader(cacheFolder());
  readers.set(vitest, reader);
  vitest.onClose(() => reader.close());
  vitest.vite.watcher.on("all", () => reader.filesChanged());
  return reader;
}

export function withTypes(
  code: string,
  calls: readonly PropertyCall[],
  context: Omit<FileContext, "types">,
): { readonly code: string; readonly map: string } {
  const text = new MagicString(code);
  for (const [index, { callee }] of calls.entries())
    text.appendLeft(callee.end, `.${TYPED}(${CONTEXT},${index})`);
  const json = JSON.stringify({ ...context, types: calls.map(({ result }) => result) });
  // Inside a function, the search does not take it for a literal of the code under test.
  text.append(
    `\n;import * as __pun_vitest__ from "vitest";function ${CONTEXT}(){return [__pun_vitest__,${literal(json)}]}\n`,
  );
  return { code: text.toString(), map: text.generateMap({ hires: true }).toString() };
}
