// A program's imported code, as the thread that checks the program sees it.
import { type Coverage, construct, Halt, type Value } from "@pun-lang/interpreter";
import { type Answer, type JavaScript, stringOf, type Words } from "@pun-lang/interpreter/internal";
import type { Type } from "@pun-lang/types";
import { type Foreign, isFromPrelude } from "@pun-lang/types/internal";
import { identityOf } from "../files/paths.js";
import type { Frame } from "./channel.js";
import { Codec } from "./codec.js";
import { ENDINGS, haltOf, haltOfEnding, LEFT_RUNNING, safely } from "./faults.js";
import {
  type Advice,
  type CallReply,
  FLAGS,
  LOAD_SECONDS,
  type LoadReply,
  type Progress,
  REPLY_HEADER,
  type Request,
  type SurveyReply,
} from "./protocol.js";
import { Subprocess } from "./subprocess.js";
import { TypeWriter } from "./type-table.js";

export interface Loaded extends LoadReply {
  /** The user's own files that were read or looked for. */
  readonly paths: readonly string[];
}

/** What code writes straight to a descriptor cannot be held back, and must not fill the disk. */
const CALLS_BETWEEN_CLEARINGS = 256;

/** In characters, of all the calls in one test. */
const MOST_OUTPUT = 20_000;

/** What it takes to get to the process and back, for a call and for each number. It is reckoned, so no machine changes it. */
const CROSSING_MS = { call: 0.025, number: 0.0001 };

const triedIn = (result: Type): Extract<Type, { kind: "data" }> | undefined =>
  result.kind === "data" && isFromPrelude(result, "Try") ? result : undefined;

/** Adds what a call did to the coverage. Gives the index at which its result starts. */
function absorb({ numbers, note }: Frame<CallReply>, coverage: Coverage | undefined): number {
  let at = REPLY_HEADER;
  for (let count = numbers[1]; count > 0; count--, at += 2)
    coverage?.foreignBranch(numbers[at], numbers[at + 1]);
  for (let count = numbers[2]; count > 0; count--, at += 3)
    coverage?.foreignComparison(numbers[at], numbers[at + 1], numbers[at + 2]);
  if (note?.words) coverage?.trace.addWords(note.words);
  return at;
}

export class JavaScriptHost implements JavaScript {
  private readonly indices: ReadonlyMap<Foreign, number>;
  private readonly codec: Codec;
  private readonly loading: Omit<Extract<Request, { kind: "load" }>, "advice">;
  private process: Subprocess | undefined;
  private loaded: Loaded | undefined;
  private advice: Advice | undefined;
  /** Whether the modules may have changed since they were loaded, and whether a fresh process is due. */
  private state: "fresh" | "used" | "stale" = "fresh";
  private output: string[] | undefined;
  private timed: { ms: number } | undefined;
  private calls = 0;
  private test = 1;
  private isAlone = false;

  constructor(
    private readonly script: string,
    targets: readonly Foreign[],
  ) {
    const types = new TypeWriter();
    const imports = targets.map(({ module, exported, parameters, result }) => ({
      path: module.text,
      importer: identityOf(module.span.source.name),
      exported: exported.text,
      parameters: parameters?.map(types.write),
      result: types.write(triedIn(result)?.args[0] ?? result),
    }));
    const { table, dataTypes } = types.finish();
    this.indices = new Map(targets.map((target, index) => [target, index]));
    this.codec = new Codec(dataTypes);
    this.loading = { kind: "load", imports, types: table };
  }

  /** Starts a process and loads the modules, unless they are ready. */
  load(): Loaded {
    if (this.loaded && this.process?.isAlive && this.state !== "stale") return this.loaded;
    const first = this.start(this.advice ?? { keepsModules: false, linkFirst: [] });
    if (this.advice || !first.advice) return first;
    const second = this.start(first.advice);
    if (second.problems.every(({ of }) => of === "export")) {
      this.advice = first.advice;
      return second;
    }
    this.close();
    return { ...first, paths: [...first.paths, ...second.paths] };
  }

  private start(advice: Advice): Loaded {
    let index = 0;
    const failure = (title: string): Loaded => {
      const paths = this.process?.paths() ?? [];
      this.close();
      return { problems: [{ index, of: "module", title }], literals: { strings: [], numbers: [] }, paths };
    };
    this.close();
    this.state = "fresh";
    try {
      this.process = new Subprocess(this.script);
    } catch (error) {
      return failure((error as Error).message);
    }
    for (let request: Request | undefined = { ...this.loading, advice }; ; request = undefined) {
      const note = this.process.exchange<LoadReply | Progress>({ numbers: [], note: request })?.note;
      if (note === undefined) return failure(`it ${ENDINGS[this.process.lastOutput().ending](LOAD_SECONDS)}`);
      if ("loading" in note) index = note.loading;
      else {
        this.loaded = { ...note, paths: this.process.paths() };
        return this.loaded;
      }
    }
  }

  begin(isAlone: boolean): number {
    this.isAlone = isAlone;
    return ++this.test;
  }

  readonly call = (
    target: Foreign,
    args: readonly Value[],
    steps: number,
    coverage: Coverage | undefined,
  ): Answer => {
    const flags =
      (coverage ? FLAGS.coverage : 0) |
      (coverage?.trace.words ? FLAGS.words : 0) |
      (this.output ? FLAGS.print : 0) |
      (this.timed ? FLAGS.timed : 0) |
      (this.isAlone ? FLAGS.alone : 0);
    const numbers = [this.indices.get(target) as number, steps, flags, this.test];
    const written = this.codec.write(args, numbers);
    if (written !== "written") {
      const problem =
        written === "has bigint"
          ? "an integer that a JavaScript number cannot hold"
          : "more data than can be sent";
      return {
        result: new Halt("range", `\`${target.name}\` would be given ${problem}`),
        steps: numbers.length,
      };
    }
    const [problem] = this.load().problems;
    const { process } = this;
    if (problem || !process) {
      const fault = { stack: [], identity: "load", costly: true };
      return {
        result: new Halt("error", `The imports no longer load: ${safely(problem.title)}`, undefined, fault),
        steps: 0,
      };
    }

    if (this.output || ++this.calls % CALLS_BETWEEN_CLEARINGS === 0) process.clearOutput();
    const reply = process.exchange<CallReply>({ numbers });
    if (reply === undefined) return { result: this.ended(process, `\`${target.name}\``), steps: 0 };
    this.output?.push(process.output());
    const start = absorb(reply, coverage);
    const trouble = reply.note?.trouble;
    // Code that was stopped half way may have left its own data in any state.
    this.state = trouble?.kind === "steps" ? "stale" : "used";
    const [returns, throws] = triedIn(target.result)?.data.constructors ?? [];
    const crossed = numbers.length + reply.numbers.length;
    const taken = reply.numbers[0] + (crossed >> 1);
    if (this.timed) this.timed.ms += (reply.note?.ms ?? 0) + CROSSING_MS.call + CROSSING_MS.number * crossed;
    const isAsync = reply.numbers[3] === 1;
    if (trouble) {
      const caught = throws && trouble.kind === "threw" && trouble.origin === undefined;
      const result = caught
        ? construct(throws, [stringOf(trouble.message)])
        : haltOf(trouble, target, this.test);
      return { result, steps: taken, isAsync };
    }
    const [value] = this.codec.read(reply.numbers, start);
    return { result: returns ? construct(returns, [value]) : value, steps: taken, isAsync };
  };

  private ended(process: Subprocess, subject: string): Halt {
    const { text, ending } = process.lastOutput();
    this.output?.push(text);
    this.close();
    return haltOfEnding(subject, ending);
  }

  settle(seconds: number): Halt | undefined {
    const { process } = this;
    if (this.state !== "used" || !process?.isAlive) return undefined;
    process.clearOutput();
    const reply = process.exchange<CallReply>({ numbers: [], note: { kind: "settle", seconds } });
    if (reply === undefined) return this.ended(process, LEFT_RUNNING);
    this.output?.push(process.output());
    return reply.note?.trouble && haltOf(reply.note.trouble);
  }

  literals(): Words {
    return this.load().literals;
  }

  reset(): void {
    if (this.state === "used") this.state = "stale";
  }

  printedDuring(work: () => void): string {
    const output: string[] = [];
    this.output = output;
    try {
      work();
    } finally {
      this.output = undefined;
    }
    const text = output.join("").replaceAll("\r\n", "\n");
    return safely(text.length > MOST_OUTPUT ? `…${text.slice(-MOST_OUTPUT)}` : text);
  }

  timeOf(work: () => void): number {
    const timed = { ms: 0 };
    this.timed = timed;
    try {
      work();
    } finally {
      this.timed = undefined;
    }
    return timed.ms;
  }

  survey(): SurveyReply {
    this.load();
    return (
      this.process?.exchange<SurveyReply>({ numbers: [], note: { kind: "survey" } })?.note ?? {
        unreached: [],
        uninstrumented: [],
      }
    );
  }

  close(): void {
    this.process?.close();
    this.process = this.loaded = undefined;
  }
}
