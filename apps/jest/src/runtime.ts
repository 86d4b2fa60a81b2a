// jest's `runtime`: the class that runs one test file's modules. This one first tells pun of the file.
import { createRequire } from "node:module";
import { join } from "node:path";
import { CONTEXT, type Context } from "./context.js";
import type { Environment, GlobalConfig, ProjectConfig, Runtime } from "./jest.js";
import { TestFile } from "./test-file.js";

type Arguments = [ProjectConfig, Environment, unknown, unknown, unknown, unknown, path: string, GlobalConfig];
type RuntimeClass = new (...args: Arguments) => Runtime;

/** Only the module that loads this one is sure to find the `jest-runtime` of its own version. */
const requireAsJest = createRequire(module.parent?.filename ?? __filename);

function baseOf({ rootDir, globals }: ProjectConfig): RuntimeClass {
  const own = (globals[CONTEXT] as Context | undefined)?.runtime?.replace("<rootDir>", rootDir);
  const loaded = own ? createRequire(join(rootDir, "package.json"))(own) : requireAsJest("jest-runtime");
  return loaded.default ?? loaded;
}

/** jest calls this with `new`, which gives the object that it returns. */
export default function withPun(...args: Arguments): Runtime {
  const [config, environment, , , , , path, globalConfig] = args;
  const runtime = new (baseOf(config))(...args);
  new TestFile({ path, config, globalConfig, environment, runtime }).attach();
  return runtime;
}
