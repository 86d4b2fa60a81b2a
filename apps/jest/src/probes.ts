// jest hands each module to `vm` after its transformer and its cache are done with it, and that is where probes go in.
import vm from "node:vm";
import type { Guidance } from "@pun-lang/property/guidance";

export type Rewrite = Guidance["instrument"];

type ModuleClass = new (code: string, options?: { readonly identifier?: string }) => object;

let rewrite: Rewrite | undefined;
let isPatched = false;

function patch(): void {
  const { compileFunction, Script } = vm;
  const rewritten: Rewrite = (code, format, place) =>
    rewrite && place.filename ? rewrite(code, format, place) : code;
  // jest 30 compiles CommonJS as a function, and jest 29 as a script.
  vm.compileFunction = (code, parameters, options) =>
    compileFunction(
      options?.parsingContext ? rewritten(code, "commonjs", options) : code,
      parameters,
      options,
    );
  vm.Script = new Proxy(Script, {
    construct: (target, [code, options], newTarget) =>
      Reflect.construct(
        target,
        [options?.importModuleDynamically ? rewritten(code, "script", options) : code, options],
        newTarget,
      ),
  });
  const modules = vm as { SourceTextModule?: ModuleClass };
  if (modules.SourceTextModule)
    modules.SourceTextModule = new Proxy(modules.SourceTextModule, {
      construct: (target, [code, options], newTarget) =>
        Reflect.construct(
          target,
          [rewritten(code, "module", { filename: options?.identifier }), options],
          newTarget,
        ),
    });
}

/** A worker runs one test file at a time, so one function rewrites all that is compiled. */
export function rewriteModules(next: Rewrite | undefined): void {
  if (!isPatched) patch();
  isPatched = true;
  rewrite = next;
}
