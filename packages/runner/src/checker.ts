import { Subject } from "@pun-lang/gen";
import { type Code, Coverage, Machine } from "@pun-lang/interpreter";
import type { Program, Property, Type } from "@pun-lang/types";
import { callsJavaScript, mayHoldFunction } from "@pun-lang/types/internal";
import { type Batch, batchCount, type Corpus, conclude, mergeBatches } from "./batch.js";
import { BatchRun } from "./batch-run.js";
import { Calls } from "./calls.js";
import { stopwatch } from "./clock.js";
import { Lineage } from "./lineage.js";
import type { CheckOptions, Supervisor } from "./options.js";
import { runToEnd } from "./phases/attempt.js";
import { runPhases } from "./phases/phases.js";
import type { PropertyResult } from "./result.js";

/** A caller may ask for batches out of order, by up to this many, before any has to be run again. */
const KEPT_BATCHES = 32;

/** A function of the input could not call one that was compiled for the stack in the heap. */
const mayTakeFunction = (type: Type): boolean =>
  type.kind === "function" ? mayHoldFunction(type.from) || mayTakeFunction(type.to) : mayHoldFunction(type);

/** Checks the properties of one program, which it compiles once. */
export class Checker {
  private readonly machine: Machine;
  private readonly calls: Calls | undefined;
  private readonly properties: ReadonlyMap<string, Property>;
  private readonly compiled = new Map<Property, Code>();
  /** This is the lineage of the run that was last asked for without its corpora. */
  private latest = { run: "", lineage: new Lineage() };
  private running: BatchRun | undefined;

  constructor(
    private readonly program: Program,
    private readonly supervisor: Supervisor = {},
  ) {
    this.properties = new Map(program.properties.map((property) => [property.name, property]));
    this.calls = supervisor.javascript && new Calls(supervisor.javascript);
    this.machine = new Machine(
      {
        poll: () => this.running?.poll(),
        heapUsed: supervisor.heapUsed?.bind(supervisor),
        isCramped: supervisor.isCramped,
        call: this.calls?.call,
      },
      new Coverage(
        program.properties.map(({ test }) => test),
        new Set(program.properties.flatMap(({ consequent }) => consequent ?? [])),
      ),
    );
  }

  check(name: string, options: CheckOptions): PropertyResult {
    let run = this.batch(name, options, 0);
    for (let index = 1; run.end === "complete" && index < batchCount(options.tests); index++)
      run = mergeBatches(run, this.run(name, options, index, run.tests));
    return conclude(run);
  }

  /**
   * One batch of a run. Batches can be run in any order, by any checker of the same program. Without `inherited`,
   * the corpora of the batch's parents, a checker first runs those parents, unless it has lately done so.
   */
  batch(name: string, options: CheckOptions, index: number, inherited?: readonly Corpus[]): Batch {
    return this.run(name, options, index, 0, inherited);
  }

  private compile({ test, parameters }: Property): Code {
    const variables = parameters.map(({ variable }) => variable);
    return parameters.some(({ type }) => mayTakeFunction(type))
      ? this.machine.compile(test, variables)
      : this.machine.compileDeep(test, variables);
  }

  private lineageOf(name: string, { seed, tests, strategy, without, kept }: CheckOptions): Lineage {
    const run = JSON.stringify([name, seed, tests, strategy, without, kept]);
    if (run !== this.latest.run) this.latest = { run, lineage: new Lineage() };
    return this.latest.lineage;
  }

  private run(
    name: string,
    options: CheckOptions,
    index: number,
    earlierTests: number,
    given?: readonly Corpus[],
  ): Batch {
    const { machine, supervisor } = this;
    const property = this.properties.get(name);
    if (property === undefined) throw new Error(`${this.program.source.name} has no property \`${name}\``);
    const { tests = 1 } = options;
    if (!(tests >= 1) || Math.floor(tests) !== tests)
      throw new RangeError("`tests` must be a whole number, 1 or more");

    const isForeign = this.program.foreign.length > 0 && callsJavaScript(property.test);
    const calls = isForeign ? this.calls : undefined;
    if (isForeign && !calls) throw new Error(`\`${name}\` calls JavaScript, which cannot run here`);

    const rerun = (parent: number): Corpus | undefined =>
      this.run(name, { ...options, remembered: [], given: undefined }, parent, 0).corpus;
    const lineage = given ? undefined : this.lineageOf(name, options);
    const inherited = given ?? lineage?.inheritance(index, rerun) ?? [];

    const elapsed = stopwatch();
    // What a module has cached shows in the branches that it takes, so no batch may see another's.
    calls?.reset();
    const code = this.compiled.get(property) ?? this.compile(property);
    this.compiled.set(property, code);
    machine.forgetConstants();
    const literals = calls?.javascript.literals();
    const subjectOf = (): Subject => new Subject(this.program, property, machine, literals);
    const setting = { property, code, subjectOf, calls, options, supervisor, index, inherited, earlierTests };
    this.running = new BatchRun(setting);
    const { end, counts, failure } = runToEnd(runPhases(this.running));
    this.running = undefined;
    lineage?.keep(index, counts.corpus);
    lineage?.dropBefore(index - KEPT_BATCHES);
    return { name, end, failure, ...counts, ms: elapsed() };
  }
}
