// The part of the vitest plugin that runs in vitest's main process. It finds the tests, and `suite.ts` runs them.
import { relative } from "node:path";
import { type Loaded, loadFile } from "@pun-lang/node";
import type { Plugin } from "vitest/config";
import type { VitestPluginContext } from "vitest/node";
import { type CommandWorkers, startWorkers } from "../workers.js";
import type { Options } from "./api.js";
import { Followed } from "./followed.js";
import { requireValid } from "./options.js";
import { testModule } from "./test-module.js";

/** The hook is missing in vitest 3, has a prefix in 4, and loses that in 5. */
type Context = VitestPluginContext & {
  readonly defineCacheKeyGenerator?: VitestPluginContext["experimental_defineCacheKeyGenerator"];
};

const isPun = (path: string): boolean => path.endsWith(".pun") && !path.includes("?");

let workers: CommandWorkers | undefined;
let loading = 0;

/** Files that are asked for together share a thread. It ends with them, and so does any code that they started. */
async function load(file: string, runs: boolean): Promise<Loaded> {
  workers ??= startWorkers(1);
  loading++;
  const loaded = await loadFile(workers, file, runs);
  if (--loading === 0) {
    const idle = workers;
    workers = undefined;
    await idle.close();
  }
  return loaded;
}

export function pun(options: Options = {}): Plugin {
  requireValid(options);
  /** Unset outside vitest, as when the configuration is shared with a build. */
  let run: { readonly followed: Followed | undefined; readonly selectsByImports: boolean } | undefined;

  return {
    name: "pun",
    enforce: "pre",

    configureVitest(context: Context) {
      const { vitest, project } = context;
      // By now `include` holds vitest's defaults, which a pattern added to the user's configuration would replace.
      const { include } = project.config;
      if (!include.some((pattern) => /^[^!].*[.{,]pun\b[^/.]*$/.test(pattern)))
        project.config.include = [...include, "**/*.pun"];
      // vitest has already told its coverage which files are tests.
      vitest.config.coverage.exclude = [...(vitest.config.coverage.exclude ?? []), "**/*.pun"];
      // The module depends on the options and on imported files, of which vitest's cache knows nothing.
      const defineKey = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
      defineKey?.(({ id }) => (isPun(id) ? false : undefined));
      const { watch, changed, related } = vitest.config;
      run = {
        followed: watch ? Followed.by(vitest.vite.watcher) : undefined,
        selectsByImports: Boolean(changed || related),
      };
    },

    async load(id) {
      if (run === undefined || !isPun(id)) return undefined;
      const { followed, selectsByImports } = run;
      const file = relative(".", id);
      // Only by running the imported code does one learn which files it reads.
      const loaded = await load(file, followed !== undefined || selectsByImports);
      followed?.set(id, loaded.paths);
      const { root } = this.environment.config;
      return testModule({ file, root, options }, loaded, selectsByImports);
    },
  };
}
