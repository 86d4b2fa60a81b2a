import type { Core, Definition, Variable } from "@pun-lang/types";
import { Emitter } from "./compile/emit.js";
import { Unit } from "./compile/unit.js";
import type { Coverage } from "./coverage.js";
import { Halt } from "./halt.js";
import { type Pending, runOnHeap } from "./heap-stack.js";
import { Observer } from "./observer.js";
import { type Host, Runtime } from "./runtime.js";
import type { Value } from "./value.js";

/** Compiled code, which takes a value for each of its parameters. Only its machine's `run` may call it. */
export type Code = (input: readonly Value[]) => Value;

/** The limit of a run that names none. */
const DEFAULT_STEPS = 500_000_000;

const OVERFLOW = new Halt("stack", "Recurses more deeply than the stack allows");

/** Engines differ in what they throw: Firefox has its own InternalError. */
export const isOverflow = (error: unknown): boolean =>
  error instanceof RangeError || (error instanceof Error && error.name === "InternalError");

/** Compiles core terms to JavaScript and runs them. A definition is compiled once, when first needed. */
export class Machine {
  readonly coverage: Coverage | undefined;
  private readonly observer: Observer | undefined;
  private readonly runtime: Runtime;
  private readonly compiled = {
    thread: new Map<Definition, unknown>(),
    heap: new Map<Definition, unknown>(),
  };
  private running = false;
  private lastSteps = 0;
  private lastEffort = 0;

  constructor(
    host: Host = {},
    private readonly watcher?: Observer | Coverage,
  ) {
    if (watcher instanceof Observer) this.observer = watcher;
    else this.coverage = watcher;
    this.runtime = new Runtime(host);
  }

  /** The term's free variables must be among the parameters. */
  compile(core: Core, parameters: readonly Variable[] = []): Code {
    return this.compileFor<Value>("thread", core, parameters);
  }

  /**
   * For a cramped host, this code starts again on a stack in the heap if it overflows the thread's.
   * Other code cannot call its functions, so none may be in its value, or be given to a function of its input.
   */
  compileDeep(core: Core, parameters: readonly Variable[]): Code {
    const code = this.compile(core, parameters);
    if (!this.runtime.isCramped) return code;
    let deep: ((input: readonly Value[]) => Pending) | undefined;
    return (input) => {
      try {
        return code(input);
      } catch (error) {
        if (!isOverflow(error)) throw error;
        deep ??= this.compileFor<Pending>("heap", core, parameters);
        this.runtime.start();
        this.coverage?.trace.clear();
        return runOnHeap(deep(input));
      }
    };
  }

  private compileFor<Result>(
    stack: "thread" | "heap",
    core: Core,
    parameters: readonly Variable[],
  ): (input: readonly Value[]) => Result {
    try {
      const unit = new Unit(this.compiled[stack]);
      const emitter = new Emitter(unit, this.runtime, this.watcher, stack);
      const entry = emitter.entry(core, parameters);
      for (const [definition, name] of unit.definitions) emitter.definition(definition, name);
      const [code, ...functions] = unit.instantiate([entry, ...unit.definitions.values()]);
      for (const [index, definition] of [...unit.definitions.keys()].entries())
        this.compiled[stack].set(definition, functions[index]);
      return code as (input: readonly Value[]) => Result;
    } catch (error) {
      if (!isOverflow(error)) throw error;
      return () => {
        throw OVERFLOW;
      };
    }
  }

  /** A run may start inside another, as when a generated function draws a result. Each has its own limit. */
  run(code: Code, input: readonly Value[] = [], maxSteps = DEFAULT_STEPS): Value | Halt {
    const { runtime } = this;
    const outer = this.running ? runtime.suspend() : undefined;
    this.running = true;
    runtime.start(maxSteps);
    if (outer === undefined) this.observer?.start();
    let overflowed = false;
    try {
      return code(input);
    } catch (error) {
      if (error instanceof Halt) return error;
      overflowed = isOverflow(error);
      if (overflowed) return OVERFLOW;
      throw error;
    } finally {
      this.lastSteps = runtime.steps;
      this.lastEffort = overflowed ? maxSteps + 1 : runtime.steps;
      if (outer === undefined) this.running = false;
      else runtime.resume(outer);
    }
  }

  /** How many steps the last run took. */
  get steps(): number {
    return this.lastSteps;
  }

  /** The same, but the whole limit if the stack gave out. Where that happens varies with the engine's optimising. */
  get effort(): number {
    return this.lastEffort;
  }

  /** Makes the next use of each constant evaluate it again, so that later steps do not depend on earlier runs. */
  forgetConstants(): void {
    this.runtime.constants.fill(undefined);
  }
}
