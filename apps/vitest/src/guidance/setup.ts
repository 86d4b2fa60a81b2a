// The first of vitest's setup files, so it runs before every test file. It loads more only for one that has properties.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import vm from "node:vm";
import { realClock } from "@pun-lang/node/background";
import type * as Vitest from "vitest";
import { CONTEXT, IMPORTS_PROPERTY } from "../context.js";
import { runPropertiesAlone } from "../host/alone.js";
import type * as Guidance from "./guidance.js";
import { sharesModules, whyUnsupported, workerState } from "./worker.js";

const load = createRequire(import.meta.url);

const HOOKED = Symbol.for("pun.hooked");

/** A project may pass `property` on from a module of its own. */
const IMPORTS_BY_NAME = /\bimport\s*\{[^}]*\bproperty\b/;

/** vite gives such names to what a module imports and exports with, whatever vitest wraps it in. */
const VITE_NAMES = "__vite_ssr_";

const TOO_EARLY = 'it was loaded before any property was seen. Add `import "pun-lang/test"` to the test file';

let guidance: typeof Guidance.guidance | undefined;
/** The modules that ran before there was guidance. */
const early: string[] = [];

function guide(): void {
  if (guidance) return;
  ({ guidance } = load("./vitest-guidance.cjs") as typeof Guidance);
  for (const name of early) guidance.missed(name, TOO_EARLY);
}

/** To know it now means that what the project's own setup files import is instrumented too. */
function testFileHasProperties(): boolean {
  try {
    const text = readFileSync(workerState()?.filepath ?? "", "utf8");
    return IMPORTS_PROPERTY.test(text) || IMPORTS_BY_NAME.test(text);
  } catch {
    return false;
  }
}

realClock();
const hasProperties = testFileHasProperties();

if (!(HOOKED in vm) && !whyUnsupported()) {
  Object.defineProperty(vm, HOOKED, { value: true });
  const { runInThisContext } = vm;
  // This is how vitest runs each module that vite has transformed. Its caches and source maps see no probe.
  vm.runInThisContext = (code, options) => {
    if (typeof options !== "object" || !options.filename || !code.includes(VITE_NAMES))
      return runInThisContext(code, options);
    if (code.includes(CONTEXT)) guide();
    if (!guidance) early.push(options.filename);
    return runInThisContext(guidance?.instrumentScript(code, options) ?? code, options);
  };
  // A later file's properties would get the modules that an ordinary test had loaded.
  if (sharesModules() || hasProperties) guide();
}

// The engine must load before a setup file of the project's can mock what it uses.
if (hasProperties && !whyUnsupported()) load("./vitest-property.cjs");

const vitest: typeof Vitest | undefined = Reflect.get(globalThis, "__vitest_index__");
vitest?.beforeAll(() => {
  const file = workerState()?.current;
  if (file) runPropertiesAlone(file);
});
