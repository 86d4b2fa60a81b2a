// Checks one property that is written in TypeScript, in vitest's worker.
import { randomInt } from "node:crypto";
import { relative } from "node:path";
import { isMainThread } from "node:worker_threads";
import type { Input } from "@pun-lang/gen";
import { counted, grouped, type Outcome, ownStopwatch, Store } from "@pun-lang/node";
import { conclude, type Failure } from "@pun-lang/runner";
import { BodyRun, type Checked, type Given } from "@pun-lang/runner/internal";
import { isRefusal, type Refusal, type Schema } from "@pun-lang/typescript/schema";
import { fromStored, Inputs, type Tables, toStored } from "@pun-lang/typescript/values";
import type { ExpectStatic, RunnerTask, RunnerTestCase } from "vitest";
import { clock } from "../clock.js";
import type { FileContext } from "../context.js";
import { fromEnvironment, requirePropertyOptions, withoutGaps } from "../options.js";
import type { PropertyOptions } from "../test-api.js";
import { Assertions } from "./assertions.js";
import { Body } from "./body.js";
import { drive } from "./drive.js";
import type { Fault } from "./faults.js";
import { Guide } from "./guide.js";
import { delayOptimising } from "./optimiser.js";
import { replayCommand } from "./replay.js";
import { describe, errorLike, excerptAt, failureError, shown, summaryOf } from "./report.js";

export { discard } from "./body.js";

export interface Declared {
  readonly file: FileContext;
  readonly types: Schema | Refusal;
  readonly body: unknown;
  readonly options: unknown;
  /** Its stack starts at the call of `property`. */
  readonly declaredAt: Error;
  readonly task: RunnerTestCase;
  readonly signal: AbortSignal;
  readonly expect: ExpectStatic;
}

/** The share of vitest's time limit that the search gets by default, and that one call may take. */
const SHARE_OF_TIMEOUT = 0.6;
const LEAST_SHRINKING_MS = 5000;

const fullName = ({ name, suite }: RunnerTask): string => (suite ? `${fullName(suite)} > ${name}` : name);

class Check {
  private readonly inputs: Inputs;
  private readonly settings: PropertyOptions & {
    readonly seed: number;
    readonly store?: boolean | undefined;
  };
  private readonly target: { readonly file: string; readonly name: string };
  private readonly store: Store | undefined;
  private readonly patienceMs: number;
  /** The arguments of the examples that pun could not have drawn, by the input that stands for each. */
  private readonly opaque = new Map<Input, readonly unknown[]>();
  private readonly start = clock.now();
  private shrinkingSince = 0;

  constructor(
    private readonly declared: Declared,
    schema: Schema,
  ) {
    const { file, task, options = {} } = declared;
    requirePropertyOptions(options);
    this.inputs = new Inputs(schema);
    this.settings = {
      seed: randomInt(1_000_000),
      ...withoutGaps(file.options),
      ...withoutGaps(options),
      ...fromEnvironment(),
    };
    this.target = { file: task.file.filepath, name: fullName(task) };
    const warn = (message: string): void => console.warn(`warning: ${message}`);
    this.store = this.settings.store === false ? undefined : new Store(file.root, warn);
    this.patienceMs = SHARE_OF_TIMEOUT * file.testTimeout || Number.POSITIVE_INFINITY;
  }

  private given(): Given[] {
    const { inputs, settings, store, target } = this;
    const remembered = (store?.recall(target) ?? []).flatMap((texts): Given[] => {
      const args = fromStored(texts);
      const input = args && inputs.inputOf(args);
      return input ? [{ input, foundBy: "memory" }] : [];
    });
    const examples = (settings.examples ?? []).map((args): Given => {
      const input = inputs.inputOf(args);
      if (input) return { input, foundBy: "example" };
      const token: Input = [];
      this.opaque.set(token, args);
      return { input: token, foundBy: "example", isOpaque: true };
    });
    return [...examples, ...remembered];
  }

  private argumentsOf(input: Input, tables: Tables): readonly unknown[] {
    return this.opaque.get(input) ?? this.inputs.argumentsOf(input, tables);
  }

  async run(): Promise<void> {
    const { declared, settings, patienceMs, target } = this;
    const { task, signal, expect } = declared;
    const { seed, tests, time } = settings;
    const searchMs =
      time !== undefined ? 1000 * time : tests === undefined ? patienceMs : Number.POSITIVE_INFINITY;
    const after = (ms: number): ((share?: number) => boolean) => {
      const start = clock.now();
      return (share = 1) => signal.aborted || clock.now() > start + share * ms;
    };
    const given = this.given();
    const guide = new Guide(this.inputs);
    const callee = declared.body as (...args: unknown[]) => unknown;
    const call = (input: Input, tables: Tables): unknown => callee(...this.argumentsOf(input, tables));
    const body = new Body({ call, guide, assertions: new Assertions(task, expect), patienceMs });
    const run = new BodyRun<Fault>(guide.problem, {
      seed: `${seed}:${target.name}`,
      tests: tests ?? (time === undefined ? undefined : Number.POSITIVE_INFINITY),
      given,
      // A thread's stack is four times as large.
      longest: isMainThread ? 2 ** 17 : 2 ** 19,
      stopwatch: ownStopwatch,
      isTimeUp: after(searchMs),
      startShrinking: () => {
        this.shrinkingSince = clock.now();
        const isOver = after(Math.max(LEAST_SHRINKING_MS, patienceMs));
        return () => isOver() || body.isNearLimit;
      },
    });
    let checked: Checked<Fault> | undefined;
    const stopDelaying = delayOptimising();
    try {
      checked = await drive(run.check(), body);
    } finally {
      stopDelaying();
      body.close(checked?.found !== undefined);
    }
    this.report(checked, body);
  }

  private failureOf({ fault, foundBy, cutShort, flaky }: NonNullable<Checked<Fault>["found"]>): Failure {
    const { inputs, declared, patienceMs } = this;
    const values = this.argumentsOf(fault.input, fault.tables);
    const args = values.map((value, at) => ({ name: inputs.nameAt(at), value: shown(value), matters: true }));
    if (!this.opaque.has(fault.input))
      this.store?.remember(this.target, {
        arguments: args.map(({ name }, at) => ({ name, value: toStored(values[at]) })),
      });
    return {
      ...describe(fault.cause, args, { declaredAt: declared.declaredAt, cwd: declared.file.cwd, patienceMs }),
      flaky: flaky || undefined,
      foundBy,
      shrinkMs: Math.round(clock.now() - this.shrinkingSince),
      shrinkCutShort: cutShort,
    };
  }

  private report({ found, discarded, ...counts }: Checked<Fault>, { assumptions }: Body): void {
    const { file, task, declaredAt } = this.declared;
    const { seed, time } = this.settings;
    const worst = counts.end === "effort" || counts.tests === 0 ? assumptions.worst() : undefined;
    const blamed = worst
      ? [{ ...excerptAt(worst, file.cwd), discarded: Math.round(worst.share * discarded) }]
      : [];
    const result = conclude({
      ...counts,
      name: task.name,
      failure: found && this.failureOf(found),
      conjuncts: blamed,
      tooDeep: 0,
      ms: clock.now() - this.start,
      survey: undefined,
    });
    const outcome: Outcome = { ...result, discarded, file: relative(file.cwd, this.target.file) };
    Object.assign(task.meta, { pun: JSON.parse(JSON.stringify({ ...outcome, seed })) });
    const replay = replayCommand(file, this.target.file, task.name, seed);
    if (found && outcome.status === "failed")
      throw failureError(outcome, found.fault.cause, { declaredAt, patienceMs: this.patienceMs, replay });
    const blame = blamed.map(
      ({ file, line, text }) =>
        `This \`assume\` rejected the most inputs, about ${grouped(blamed[0].discarded)}:\n    ${file}:${line}   ${text}`,
    );
    if (outcome.status === "gave-up") {
      const advice = "Build a valid value from the arguments in the body, or give some in `examples`.";
      const message = [
        `${summaryOf(outcome)}.`,
        ...blame,
        ...(worst ? [advice] : []),
        "",
        `Replay: ${replay}`,
      ];
      throw errorLike(worst?.error ?? declaredAt, "PropertyError", message.join("\n"));
    }
    const tests = counted(outcome.tests, "test");
    if (outcome.endedBy === "stop" && time === undefined)
      console.warn(
        `Passed ${tests}, and stopped to keep within vitest's time limit. For more, set \`time\` or \`tests\`.`,
      );
    if (outcome.endedBy === "effort")
      console.warn([`Passed ${tests}, and found no more inputs to test.`, ...blame].join("\n"));
  }
}

export async function check(declared: Declared): Promise<void> {
  const { types, declaredAt, body } = declared;
  const refusal = (message: string): Error => errorLike(declaredAt, "PropertyError", message);
  if (isRefusal(types)) throw refusal(`${types.path} ${types.problem}. ${types.remedy}`);
  if (typeof body !== "function")
    throw refusal(`The property's body must be a function, but is ${shown(body)}.`);
  let one: Check;
  try {
    one = new Check(declared, types);
  } catch (error) {
    throw error instanceof TypeError ? refusal(error.message) : error;
  }
  await one.run();
}
