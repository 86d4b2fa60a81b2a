// One try at a property: it joins the runner's phases to the body.
import { isMainThread } from "node:worker_threads";
import { firstArguments } from "@pun-lang/instrument";
import { ownStopwatch, type StoredCorpus } from "@pun-lang/node";
import { clock } from "@pun-lang/node/background";
import {
  BodyRun,
  type BodyRunOptions,
  type Checked,
  KeptInputs,
  replayGiven,
  SHARE_FOR_REPLAY,
} from "@pun-lang/runner/internal";
import type { Schema } from "@pun-lang/typescript/schema";
import { Inputs } from "@pun-lang/typescript/values";
import { Body } from "./call/body.js";
import { drive } from "./call/drive.js";
import type { Fault } from "./call/faults.js";
import { Guide } from "./call/guide.js";
import type { Invocation } from "./call/invocation.js";
import { Patience } from "./call/patience.js";
import { recipeNotation } from "./corpus.js";
import { GivenInputs } from "./given.js";
import type { Host } from "./host.js";
import { Shared } from "./inside/shared.js";
import type { Memory } from "./memory.js";
import { LEAST_TESTS, type Settings } from "./settings.js";

/** These are more than a call may have arguments. A thread's stack is four times as large as a process's. */
const LONGEST_LIST = isMainThread ? 2 ** 17 : 2 ** 19;

export type Callable = (...args: unknown[]) => unknown;

export class Try {
  readonly given: GivenInputs;
  readonly shared: Shared;
  readonly start = clock.now();
  shrinkingSince = this.start;
  /** The search took this long to find a failure. */
  searchedMs = 0;
  /** This call was cut off before the failure was found. */
  cutOffBefore: Invocation | undefined;
  /** The runner's limit on the test ended this try. */
  ranOutOfTime = false;
  private hasFailed = false;
  private readonly inputs: Inputs;
  private readonly seed: string;
  private readonly guide: Guide;
  private readonly patience: Patience;
  private readonly body: Body;

  constructor(
    schema: Schema,
    callee: Callable,
    private readonly settings: Settings,
    private readonly memory: Memory,
    private readonly host: Host,
    private readonly corpus: StoredCorpus | undefined,
  ) {
    this.inputs = new Inputs(schema, { using: settings.using, hidden: memory.hidden });
    this.given = new GivenInputs(this.inputs, settings.examples ?? [], memory);
    this.seed = `${settings.seed}:${host.fullTitle}`;
    this.guide = new Guide(this.inputs, schema.samples);
    this.patience = new Patience(settings);
    this.shared = new Shared(this.inputs, this.guide.problem, this.seed);
    const source = Function.prototype.toString.call(callee);
    for (const label of firstArguments(source, "sometimes")) this.shared.labels.expect(label);
    const { given, guide, patience, shared } = this;
    const call = (invocation: Invocation): unknown => {
      invocation.args = given.argumentsOf(invocation.attempt.input, invocation.tables);
      return callee(...invocation.args);
    };
    this.body = new Body({ call, hooks: settings, guide, host, patience, shared });
  }

  get firstCutOff(): Invocation | undefined {
    return this.body.caller.firstCutOff;
  }

  /** Gives nothing if the check must be tried again: the process was paused, or the inputs lack a hidden part. */
  async run(): Promise<Checked<Fault> | undefined> {
    const { body, given, memory, shared } = this;
    const kept = this.keptInputs();
    const run = this.settings.isReplay
      ? undefined
      : new BodyRun<Fault>(this.guide.problem, this.options(kept));
    const attempts = run?.check() ?? replayGiven<Fault>(given.all);
    const isIncomplete = (): boolean => shared.missing.size > 0 && !this.hasFailed && !this.settings.isReplay;
    let checked: Checked<Fault> | undefined;
    try {
      checked = await drive(attempts, body, isIncomplete);
    } finally {
      body.close(checked === undefined || checked.found !== undefined);
    }
    if (checked?.found && !this.settings.isReplay) given.remember(checked.found.input);
    if (checked && kept && run?.corpus.length) this.corpus?.replace([kept.linesAfter(run.corpus)]);
    if (checked === undefined && shared.asker) memory.extend(shared.missing, given.recipesOf(shared.asker));
    return checked;
  }

  private isCancelled(): boolean {
    this.ranOutOfTime ||= this.patience.isOutOfTime;
    return this.host.signal.aborted || this.ranOutOfTime;
  }

  /** What it gives says whether a share of so much time has gone, or the run is cancelled. */
  private timer(ms: number): (share?: number) => boolean {
    const start = clock.now();
    return (share = 1) => this.isCancelled() || clock.now() > start + share * ms;
  }

  private keptInputs(): KeptInputs | undefined {
    const { tests = Number.POSITIVE_INFINITY, searchMs } = this.settings;
    const isTimeUp = this.timer(SHARE_FOR_REPLAY * searchMs);
    return this.corpus && new KeptInputs(this.corpus.lines, recipeNotation(this.inputs), { tests, isTimeUp });
  }

  private options(kept: KeptInputs | undefined): BodyRunOptions {
    const { body, given, shared } = this;
    const { tests, time, searchMs } = this.settings;
    return {
      seed: this.seed,
      tests: tests ?? (time === undefined ? undefined : Number.POSITIVE_INFINITY),
      leastTests: time === undefined ? LEAST_TESTS : 0,
      given: given.all,
      corpus: [...given.corpus, ...(kept?.inputs ?? [])],
      skips: kept && ((input) => kept.skips(input)),
      isOpen: this.inputs.hidden.codecs.size > 0,
      longest: LONGEST_LIST,
      stopwatch: ownStopwatch,
      hasUnmetAims: () => shared.labels.hasUnmet,
      isCancelled: () => this.isCancelled(),
      isTimeUp: this.timer(searchMs),
      onFailure: (input) => {
        this.hasFailed = true;
        this.searchedMs = clock.now() - this.start;
        body.caller.blame.end("failed");
        this.cutOffBefore = this.firstCutOff;
        given.remember(input, true);
      },
      startShrinking: () => {
        this.shrinkingSince = clock.now();
        const isOver = this.timer(this.patience.forShrinking);
        return () => isOver() || body.isNearLimit;
      },
    };
  }
}
