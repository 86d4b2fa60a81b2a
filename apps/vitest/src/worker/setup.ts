// The first of vitest's setup files, so it runs before every test file. It loads more only for one that has properties.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import vm from "node:vm";
import { realClock } from "@pun-lang/node/background";
import { installRunner, mayHaveProperties } from "@pun-lang/property/runner";
import type * as Vitest from "vitest";
import { CONTEXT, type ProjectContext } from "../context.js";
import { sharesModules, whyUnsupported, workerState } from "./state.js";
import { IS_PROPERTY, takeTurns } from "./turns.js";
import type * as Worker from "./worker.js";

/** vite gives such names to what a module imports and exports with, whatever vitest wraps it in. */
const VITE_NAMES = "__vite_ssr_";

const OUTSIDE = "`check` was called outside a test. Call it inside one, or declare a test with `property`.";

/** This file runs again for each test file, so what lasts as long as the worker is kept on `vm`. */
interface Lasting {
  worker: typeof Worker | undefined;
  /** The modules that vite has handed over. */
  readonly modules: Set<string>;
}

const LASTING = Symbol.for("pun.worker");

const require = createRequire(import.meta.url);
realClock();
const vitest: typeof Vitest = Reflect.get(globalThis, "__vitest_index__");
const context = (): ProjectContext => vitest.inject(CONTEXT as never);
const refusal = whyUnsupported();

function hookModules(): Lasting {
  const lasting: Lasting = { worker: undefined, modules: new Set() };
  const { runInThisContext } = vm;
  // This is how vitest runs each module that vite has transformed. Its caches and source maps see no probe.
  vm.runInThisContext = (code, options) => {
    if (typeof options !== "object" || !options.filename || !code.includes(VITE_NAMES))
      return runInThisContext(code, options);
    lasting.modules.add(options.filename);
    return runInThisContext(lasting.worker?.guidance.instrument(code, "script", options) ?? code, options);
  };
  Object.defineProperty(vm, LASTING, { value: lasting });
  return lasting;
}

const lasting: Lasting = Reflect.get(vm, LASTING) ?? hookModules();

function loadWorker(): typeof Worker {
  if (lasting.worker) return lasting.worker;
  const worker: typeof Worker = require("./vitest-worker.cjs");
  for (const name of lasting.modules) worker.guidance.missed(name);
  lasting.worker = worker;
  return worker;
}

function testFileHasProperties(): boolean {
  try {
    return mayHaveProperties(readFileSync(workerState()?.filepath ?? "", "utf8"));
  } catch {
    return false;
  }
}

installRunner({
  refusal,
  load: () => void (refusal || loadWorker()),
  declare(mode, title, run) {
    // pun keeps its own time.
    const options = { timeout: 0, concurrent: false, sequential: true, meta: { [IS_PROPERTY]: true } };
    (mode === "run" ? vitest.test : vitest.test[mode])(title, options as Vitest.TestOptions, run);
  },
  presentHost() {
    const task = workerState()?.current;
    if (task?.type !== "test") throw new Error(OUTSIDE);
    return loadWorker().hostFor(context(), task, vitest.expect);
  },
  callsIn: (file) => loadWorker().callsIn(context(), file),
});

if (refusal === undefined) {
  const hasProperties = testFileHasProperties();
  // A later file's properties would get the modules that an ordinary test had loaded.
  if (hasProperties || sharesModules()) loadWorker();
  // The engine must load before a setup file of the project's can mock what it uses.
  if (hasProperties) require("./property.cjs");
  vitest.beforeAll(() => {
    const [file, { worker, modules }] = [workerState()?.current, lasting];
    if (file?.type !== "suite" || worker === undefined) return;
    const isCheck = ({ kind }: { kind: string }): boolean => kind === "check";
    takeTurns(
      file,
      [...modules].some((name) => worker.callsIn(context(), name)?.some(isCheck)),
    );
  }, 0);
}
