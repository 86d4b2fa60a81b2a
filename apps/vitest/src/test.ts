// `pun-lang/test`.
import { createRequire } from "node:module";
import type * as Vitest from "vitest";
import { type FileContext, TYPED } from "./context.js";
import { whyUnsupported } from "./guidance/worker.js";
import { IS_PROPERTY } from "./host/alone.js";
import type * as Engine from "./host/host.js";

type Mode = "run" | "skip" | "only";
type Context = () => readonly [typeof Vitest, string];

/** Node's own loader has one copy of the engine, however many loaders run this module. */
const engine = createRequire(import.meta.url)("./vitest-property.cjs") as typeof Engine;

const UNTYPED = `pun has not read the types of this property. Add its plugin to vitest.config.ts:

    import { pun } from "pun-lang/vitest";
    export default defineConfig({ plugins: [pun()] });

With \`test.projects\`, it goes in each project, unless that has \`extends: true\`.
If it is there, call \`property\` by that name, in a TypeScript file outside node_modules.`;

/** pun keeps its own time, and a property owns the worker while it runs. */
const testOptions = (): Vitest.TestOptions =>
  ({ timeout: 0, concurrent: false, sequential: true, meta: { [IS_PROPERTY]: true } }) as Vitest.TestOptions;

const testOf = ({ test }: typeof Vitest, mode: Mode): typeof test.only =>
  mode === "run" ? test : test[mode];

function placeOfCaller(callee: (...args: never[]) => unknown): Error {
  const place = new Error();
  Error.captureStackTrace(place, callee);
  return place;
}

const contexts = new WeakMap<Context, FileContext>();

function declarer(mode: Mode): (name: string) => void {
  const untyped = (name: string): void => {
    const error = new Error(whyUnsupported() ?? UNTYPED);
    Error.captureStackTrace(error, untyped);
    const vitest: typeof Vitest | undefined = Reflect.get(globalThis, "__vitest_index__");
    if (vitest === undefined) throw error;
    testOf(vitest, mode)(name, () => Promise.reject(error));
  };
  const typed = (context: Context, index: number) =>
    function declare(name: string, body: unknown, options: unknown): void {
      const [vitest, json] = context();
      const declaredAt = placeOfCaller(declare);
      testOf(vitest, mode)(name, testOptions(), ({ task, signal, skip }) => {
        const file: FileContext = contexts.get(context) ?? engine.parseContext(json);
        contexts.set(context, file);
        const host = engine.hostFor(file, { task, signal, skip }, vitest.expect);
        return engine.check({ types: file.types[index], body, options, declaredAt }, host);
      });
    };
  return Object.defineProperty(untyped, TYPED, { value: whyUnsupported() ? () => untyped : typed });
}

export const property = Object.assign(declarer("run"), { skip: declarer("skip"), only: declarer("only") });

export const { apply, assume, draw, sometimes, unreliable } = engine;
