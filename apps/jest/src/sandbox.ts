// Runs pun's bundles in a test file's realm, where the values that they make pass `instanceof`. They get Node's own
// `require` and `process`, so neither jest's mocks nor `resetModules` touch them.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import vm, { type Context } from "node:vm";

const { compileFunction, runInContext } = vm;

/** A global of a `vm` context is slow to look up, so the engine gets those that it uses most as variables. */
const FROM_REALM =
  "Array, Boolean, Map, Math, Number, Object, Promise, Set, String, Symbol, Infinity, NaN, undefined";

const sources = new Map<string, string>();

export function runInSandbox<Exports>(bundle: string, parsingContext: Context): Exports {
  const filename = join(__dirname, bundle);
  const source = sources.get(bundle) ?? readFileSync(filename, "utf8");
  sources.set(bundle, source);
  const module = { exports: {} };
  const given = {
    module,
    exports: module.exports,
    require: createRequire(filename),
    __filename: filename,
    __dirname,
    process,
    // jsdom's realm lacks these.
    Buffer,
    TextDecoder,
    TextEncoder,
    ...runInContext(`({ ${FROM_REALM} })`, parsingContext),
  };
  compileFunction(source, Object.keys(given), { filename, parsingContext })(...Object.values(given));
  return module.exports as Exports;
}
