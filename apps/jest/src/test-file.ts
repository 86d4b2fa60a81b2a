// One test file under jest. Little is done for it until it is known to have properties.
import { readFileSync } from "node:fs";
import type { Guidance } from "@pun-lang/property/guidance";
import {
  forgetCalls,
  installRunner,
  mayHaveProperties,
  readAhead,
  readCalls,
} from "@pun-lang/property/runner";
import { hostFor, RunningTest, UNTIMED_MS } from "./host.js";
import type {
  Block,
  Environment,
  Event,
  GlobalConfig,
  Globals,
  ProjectConfig,
  Runtime,
  State,
} from "./jest.js";
import { rewriteModules } from "./probes.js";
import { runInSandbox } from "./sandbox.js";

export interface Circumstances {
  readonly path: string;
  readonly config: ProjectConfig;
  readonly globalConfig: GlobalConfig;
  readonly environment: Environment;
  readonly runtime: Runtime;
}

interface Loaded {
  readonly guidance: Guidance;
  readonly engine: { stopTracking(): void };
}

const OUTSIDE = "`check` was called outside a test. Call it inside one, or declare a test with `property`.";
const NEEDS_CIRCUS =
  "pun needs jest's default `testRunner`, jest-circus. Take that option out of the configuration.";

/** pun's probes and jest's `expect` serve one test at a time. */
function takeTurns({ children }: Block): void {
  for (const child of children)
    if ("children" in child) takeTurns(child);
    else child.concurrent = false;
}

export class TestFile {
  private loaded: Loaded | undefined;
  /** These modules ran before the file was known to have properties. */
  private readonly early: string[] = [];
  private readonly undoings: (() => void)[] = [];
  /** jest-circus gives these once it has put its source maps in. */
  private globals: Globals | undefined;
  private running: RunningTest | undefined;

  constructor(private readonly circumstances: Circumstances) {}

  attach(): void {
    const { path, config, globalConfig, environment, runtime } = this.circumstances;
    const globals = (): Globals => {
      if (this.globals === undefined) throw new Error(NEEDS_CIRCUS);
      return this.globals;
    };
    if (globalConfig.watch || globalConfig.watchAll) forgetCalls();
    rewriteModules((code, format, place) => {
      if (this.loaded === undefined) this.early.push(place.filename ?? "");
      return this.loaded?.guidance.instrument(code, format, place) ?? code;
    });
    installRunner(
      {
        refusal: config.testRunner.includes("jasmine") ? NEEDS_CIRCUS : undefined,
        load: () => this.load().engine,
        declare: (mode, title, run) =>
          (mode === "run" ? globals().test : globals().test[mode])(title, run, UNTIMED_MS),
        presentHost: () => {
          if (this.running === undefined) throw new Error(OUTSIDE);
          return hostFor(this.circumstances, this.running, globals().expect.getState());
        },
        callsIn: readCalls,
      },
      environment.global,
    );
    const { handleTestEvent } = environment;
    environment.handleTestEvent = (event, state) => {
      const theirs = handleTestEvent?.call(environment, event, state);
      const ours = this.handle(event, state);
      return ours ? Promise.all([theirs, ours]) : theirs;
    };
    const { teardown } = runtime;
    runtime.teardown = () => {
      rewriteModules(undefined);
      for (const undo of this.undoings) undo();
      teardown.call(runtime);
    };
    if (mayHaveProperties(readFileSync(path, "utf8"))) this.load();
  }

  private load(): Loaded {
    if (this.loaded) return this.loaded;
    const context = this.circumstances.environment.getVmContext() ?? {};
    const { guidance } = runInSandbox<Pick<Loaded, "guidance">>("jest-guidance.cjs", context);
    for (const name of this.early) guidance.missed(name);
    this.undoings.push(guidance.restoreCoverage());
    if (this.globals) this.restoreStacks(guidance);
    this.loaded = {
      guidance,
      engine: runInSandbox("property.cjs", context),
    };
    return this.loaded;
  }

  /** A realm without a `prepareStackTrace` of its own gets that of jest's realm. */
  private restoreStacks(guidance: Guidance): void {
    const own = this.circumstances.environment.global.Error;
    if (own.prepareStackTrace !== undefined) guidance.restoreStacks(own);
    this.undoings.push(guidance.restoreStacks(Error));
  }

  private handle({ name, test, runtimeGlobals }: Event, state: State): Promise<unknown> | undefined {
    if (name === "setup") {
      this.globals = runtimeGlobals;
      if (this.loaded) this.restoreStacks(this.loaded.guidance);
      return this.loaded && readAhead(this.circumstances.path);
    }
    if (this.loaded === undefined) return undefined;
    if (name === "run_start") takeTurns(state.rootDescribeBlock);
    else if (name === "run_finish") this.loaded.engine.stopTracking();
    else if (name === "test_fn_start" && test) this.running = new RunningTest(test, state.testTimeout);
    else if (name === "test_fn_success" || name === "test_fn_failure") {
      this.running?.end();
      this.running = undefined;
    }
    return undefined;
  }
}
