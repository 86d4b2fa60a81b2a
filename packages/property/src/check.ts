// Checks one property that is written in TypeScript.
import { relative } from "node:path";
import { isMainThread } from "node:worker_threads";
import { type Outcome, ownStopwatch } from "@pun-lang/node";
import { clock } from "@pun-lang/node/background";
import { conclude, type Failure } from "@pun-lang/runner";
import { BodyRun, type Checked } from "@pun-lang/runner/internal";
import { isRefusal, type Refusal, type Schema } from "@pun-lang/typescript/schema";
import { Inputs, Misuse, TablesForSource } from "@pun-lang/typescript/values";
import type { PropertyOptions } from "../test-api.js";
import { Body } from "./call/body.js";
import type { Caller } from "./call/caller.js";
import { drive } from "./call/drive.js";
import type { Fault } from "./call/faults.js";
import { Guide } from "./call/guide.js";
import type { Invocation } from "./call/invocation.js";
import { Patience } from "./call/patience.js";
import { GivenInputs } from "./given.js";
import { watchGuidance } from "./guidance/unprobed.js";
import type { Host } from "./host.js";
import { fromEnvironment, requirePropertyOptions, withoutGaps } from "./options.js";
import { explanations } from "./report/explanations.js";
import { describe, failureError } from "./report/failure.js";
import { replayCommand } from "./report/replay.js";
import { gaveUpError, notesOnPass } from "./report/shortfall.js";
import { errorLike, excerptAt, type Scene, shown } from "./report/wording.js";
import { leaveNote } from "./running.js";
import { forgetTries, type Tries, triesOf } from "./tries.js";

/** A property as the user wrote it. No compiler need have checked its body and its options. */
export interface Property {
  readonly types: Schema | Refusal;
  readonly body: unknown;
  readonly options: unknown;
  /** Its stack starts where the property is declared. */
  readonly declaredAt: Error;
}

/** The share of the runner's time limit that the search gets by default, and that one call may take. */
const SHARE_OF_TIME_LIMIT = 0.6;
/** Unless the user has set a time, the clock ends no run that has had fewer tests. */
const LEAST_TESTS = 20;

/** These are more than a call may have arguments. A thread's stack is four times as large as a process's. */
const LONGEST_LIST = isMainThread ? 2 ** 17 : 2 ** 19;

class Check {
  private readonly inputs: Inputs;
  private readonly settings: PropertyOptions & { readonly seed: number };
  private readonly given: GivenInputs;
  private readonly scene: Scene;
  private readonly start = clock.now();
  private readonly tries: Tries;
  private shrinkingSince = 0;
  /** This call was cut off before the failure was found. */
  private cutOffBefore: Invocation | undefined;

  constructor(
    private readonly schema: Schema,
    { options = {}, declaredAt }: Property,
    private readonly host: Host,
  ) {
    requirePropertyOptions(options);
    this.inputs = new Inputs(schema, { using: options.using });
    this.tries = triesOf(host);
    this.settings = {
      seed: this.tries.seed,
      ...withoutGaps(host.defaults),
      ...withoutGaps(options),
      ...fromEnvironment(),
    };
    this.given = new GivenInputs(this.inputs, options.examples ?? [], host, this.tries);
    this.scene = { host, declaredAt, replay: replayCommand(host, this.settings.seed) };
  }

  /** What it gives says whether a share of so much time has gone, or the run is cancelled. */
  private timer(ms: number): (share?: number) => boolean {
    const start = clock.now();
    return (share = 1) => this.host.signal.aborted || clock.now() > start + share * ms;
  }

  /** Gives false if a pause of the process broke the check off, so that it must be made again. */
  async run(callee: (...args: unknown[]) => unknown): Promise<boolean> {
    const { host, given } = this;
    const { seed, tests, time } = this.settings;
    const patienceMs = SHARE_OF_TIME_LIMIT * host.timeLimit.ms;
    const searchMs =
      time !== undefined ? 1000 * time : tests === undefined ? patienceMs : Number.POSITIVE_INFINITY;
    const unguidedNote = watchGuidance(callee, host);
    const removeNote = leaveNote(host, seed, this.scene.replay);
    const guide = new Guide(this.inputs);
    const patience = new Patience(patienceMs);
    const body = new Body({
      call: (input, tables) => callee(...given.argumentsOf(input, tables)),
      guide,
      host,
      patience,
    });
    const run = new BodyRun<Fault>(guide.problem, {
      seed: `${seed}:${host.fullTitle}`,
      tests: tests ?? (time === undefined ? undefined : Number.POSITIVE_INFINITY),
      leastTests: time === undefined ? LEAST_TESTS : 0,
      given: given.all,
      longest: LONGEST_LIST,
      stopwatch: ownStopwatch,
      isCancelled: () => host.signal.aborted,
      isTimeUp: this.timer(searchMs),
      onFailure: (input) => {
        body.caller.blame.end("failed");
        this.cutOffBefore = body.caller.firstCutOff;
        given.remember(input, true);
      },
      startShrinking: () => {
        this.shrinkingSince = clock.now();
        const isOver = this.timer(patience.forShrinking);
        return () => isOver() || body.isNearLimit;
      },
    });
    let checked: Checked<Fault> | undefined;
    try {
      checked = await drive(run.check(), body);
    } finally {
      body.close(run.hasFailed);
      removeNote();
    }
    if (checked === undefined) return false;
    if (checked.found) given.remember(checked.found.input);
    this.report(checked, body.caller);
    // A run that tried every input needed no guidance.
    const note = checked.end === "exhaustive" ? undefined : unguidedNote();
    if (note) host.warn(note);
    return true;
  }

  private failureOf({
    fault,
    foundBy,
    cutShort,
    flaky,
    matters,
  }: NonNullable<Checked<Fault>["found"]>): Failure {
    const args = this.given.sourcesOf(fault.input, fault.tables).map((value, at) => ({
      name: this.inputs.nameAt(at),
      value,
      matters: matters[at] ?? true,
    }));
    return {
      ...describe(fault.cause, args, this.scene),
      flaky: flaky || undefined,
      foundBy,
      shrinkMs: Math.round(clock.now() - this.shrinkingSince),
      shrinkCutShort: cutShort,
    };
  }

  private report(
    { found, discarded, ...counts }: Checked<Fault>,
    { assumptions, firstCutOff }: Caller,
  ): void {
    const { host, scene } = this;
    const { seed, time } = this.settings;
    const worst = counts.end === "effort" || counts.tests === 0 ? assumptions.worst(host) : undefined;
    const result = conclude({
      ...counts,
      name: host.title,
      failure: found && this.failureOf(found),
      conjuncts: worst
        ? [{ ...excerptAt(worst.frame, host.cwd), discarded: Math.round(worst.share * discarded) }]
        : [],
      tooDeep: 0,
      ms: clock.now() - this.start,
    });
    const outcome: Outcome = { ...result, discarded, file: relative(host.cwd, host.file) };
    host.record({ ...outcome, seed });
    for (const warning of this.schema.warnings ?? []) host.warn(`warning: ${warning}`);
    if (found && outcome.status === "failed") {
      const { cause, input, tables } = found.fault;
      const cutOff = found.flaky ? firstCutOff : this.cutOffBefore;
      const notes = explanations(outcome, cause, {
        args: this.given.argumentsOf(input, new TablesForSource(tables)),
        brands: this.given.brandsIn(input),
        cutOff:
          cutOff && (cutOff.attempt.input !== input || cause.kind !== "hung")
            ? this.shownArguments(cutOff)
            : undefined,
      });
      throw failureError(outcome, cause, notes, scene);
    }
    if (outcome.status === "gave-up") throw gaveUpError(outcome, worst?.error, scene);
    const circumstances = { hasTime: time !== undefined, hasFailedBefore: this.tries.failed !== undefined };
    for (const note of notesOnPass(outcome, circumstances, scene)) host.warn(note);
    forgetTries(host);
  }

  private shownArguments({ attempt, tables }: Invocation): string {
    return this.given.sourcesOf(attempt.input, tables).join(", ");
  }
}

/** Rejects, with the report, unless the property passes. */
export async function check(property: Property, host: Host): Promise<void> {
  const { types, declaredAt, body } = property;
  const refusal = (message: string): Error =>
    errorLike(declaredAt, { name: "PropertyError", message }, { host, declaredAt });
  if (isRefusal(types)) throw refusal(`${types.path} ${types.problem}. ${types.remedy}`);
  if (typeof body !== "function")
    throw refusal(`The property's body must be a function, but is ${shown(body)}.`);
  try {
    for (let isDone = false; !isDone; )
      isDone = await new Check(types, property, host).run(body as (...args: unknown[]) => unknown);
  } catch (error) {
    throw error instanceof Misuse ? refusal(error.message) : error;
  }
}
