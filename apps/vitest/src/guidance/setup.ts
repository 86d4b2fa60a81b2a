// The first of vitest's setup files, so it runs before every test file. It loads more only for one that has properties.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import vm from "node:vm";
import { realClock } from "@pun-lang/node/background";
import { CONTEXT, IMPORTS_PROPERTY } from "../context.js";
import type * as Guidance from "./guidance.js";

const HOOKED = Symbol.for("pun.hooked");

let guidance: typeof Guidance | undefined;

function guide(): void {
  guidance ??= createRequire(import.meta.url)("./vitest-guidance.cjs") as typeof Guidance;
}

/** To know it now means that what the project's own setup files import is instrumented too. */
function testFileHasProperties(): boolean {
  try {
    return IMPORTS_PROPERTY.test(readFileSync(Reflect.get(globalThis, "__vitest_worker__").filepath, "utf8"));
  } catch {
    return false;
  }
}

realClock();

if (!(HOOKED in vm)) {
  Object.defineProperty(vm, HOOKED, { value: true });
  const { runInThisContext } = vm;
  // This is how vitest runs each module that vite has transformed. Its caches and source maps see no probe.
  vm.runInThisContext = (code, options) => {
    if (typeof options !== "object" || !/^'use strict';async \(/.test(code))
      return runInThisContext(code, options);
    if (code.includes(CONTEXT)) guide();
    return runInThisContext(guidance?.instrumentInline(code, options) ?? code, options);
  };
  if (testFileHasProperties()) guide();
}
