// The part of the vitest plugin that runs in vitest's main process. It finds pun files, and the types of properties.
import { basename, dirname, join, relative, resolve } from "node:path";
import { type Loaded, loadFile } from "@pun-lang/node";
import { fromEnvironment, requireDefaults } from "@pun-lang/property/options";
import type { Plugin } from "vitest/config";
import type { VitestPluginContext } from "vitest/node";
import type { Options } from "../api.js";
import { CONTEXT, type ProjectContext } from "../context.js";
import { testModule } from "../pun-files/test-module.js";
import { type PunWorkers, startWorkers } from "../pun-files/workers.js";
import { Followed } from "./followed.js";
import { LostWorkers } from "./lost-workers.js";
import { leaveTypes, needsTypes } from "./properties.js";
import { requireSupportedVitest, unsupportedMode } from "./supported.js";

/** The hook is missing in vitest 3, has a prefix in 4, and loses that in 5. */
type Context = VitestPluginContext & {
  readonly defineCacheKeyGenerator?: VitestPluginContext["experimental_defineCacheKeyGenerator"];
};

const isPun = (path: string): boolean => path.endsWith(".pun") && !path.includes("?");

let workers: PunWorkers | undefined;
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

const SETUP = join(__dirname, "vitest-setup.mjs").replaceAll("\\", "/");

/** To shuffle without a seed, vitest takes the time. */
function explicitSeed({ vitest }: Context): { seed?: number } {
  const seed = Number(vitest.config.sequence.seed);
  return Number.isSafeInteger(seed) && Math.abs(seed - Date.now()) > 600_000 ? { seed } : {};
}

/** What a command needs beside a file's name to run this project again. */
function flagsFor({ vitest, project }: Context): string[] {
  const { root, configFile } = vitest.vite.config;
  const isUsual =
    !configFile || (dirname(configFile) === root && /^vite(?:st)?\.config\./.test(basename(configFile)));
  return [
    ...(resolve(root) === resolve() ? [] : ["--root", relative(".", root)]),
    ...(isUsual ? [] : ["--config", relative(root, configFile)]),
    ...(project.name ? ["--project", project.name] : []),
  ];
}

interface Run {
  readonly context: Context;
  readonly options: Options;
  readonly followed: Followed | undefined;
  readonly selectsByImports: boolean;
  readonly lostWorkers: LostWorkers;
}

export function pun(options: Options = {}): Plugin {
  requireDefaults(options);
  /** Unset outside vitest, as when the configuration is shared with a build. */
  let run: Run | undefined;

  return {
    name: "pun",
    enforce: "pre",

    configResolved({ root, plugins }) {
      if (plugins.some(({ name }) => /^vitest(?::project)?$/.test(name))) requireSupportedVitest(root);
    },

    configureVitest(context: Context) {
      const { vitest, project } = context;
      const problem = unsupportedMode(project.config);
      if (problem) vitest.logger.warn(problem);
      // By now `include` holds vitest's defaults, which a pattern added to the user's configuration would replace.
      const { include } = project.config;
      if (!include.some((pattern) => /^[^!].*[.{,]pun\b[^/.]*$/.test(pattern)))
        project.config.include = [...include, "**/*.pun"];
      // vitest has already told its coverage which files are tests.
      vitest.config.coverage.exclude = [
        ...(vitest.config.coverage.exclude ?? []),
        "**/*.pun",
        `${dirname(SETUP)}/**`,
      ];
      if (!project.config.browser.enabled) project.config.setupFiles = [SETUP, ...project.config.setupFiles];
      // For a DOM environment, vite serves only files of the workspace, and pun may be linked from outside it.
      project.vite.config.server.fs.allow.push(dirname(SETUP));
      // The module depends on the options and on imported files, of which vitest's cache knows nothing.
      const defineKey = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
      defineKey?.(({ id, sourceCode }) => (isPun(id) || needsTypes(id, sourceCode) ? false : undefined));
      const { watch, changed, related } = vitest.config;
      run = {
        context,
        options: { ...options, ...explicitSeed(context) },
        followed: watch ? Followed.by(vitest.vite.watcher) : undefined,
        selectsByImports: Boolean(changed || related),
        lostWorkers: LostWorkers.of(vitest),
      };
      const { root, testTimeout } = project.config;
      const { folder } = run.lostWorkers;
      const given: ProjectContext = {
        root,
        cwd: resolve(),
        flags: flagsFor(context),
        options: run.options,
        testTimeout,
        folder,
      };
      project.provide(CONTEXT as never, given as never);
    },

    async load(id) {
      if (run === undefined || !isPun(id)) return undefined;
      const { followed, selectsByImports } = run;
      const file = relative(".", id);
      // Only by running the imported code does one learn which files it reads.
      const loaded = await load(file, followed !== undefined || selectsByImports);
      followed?.set(id, loaded.paths);
      const { root } = this.environment.config;
      return testModule(
        { file, root, options: { ...run.options, ...fromEnvironment() } },
        loaded,
        selectsByImports,
      );
    },

    async transform(code, id) {
      if (run && needsTypes(id, code))
        await leaveTypes(id, run.lostWorkers.folder, run.context.vitest, run.followed);
    },
  };
}
