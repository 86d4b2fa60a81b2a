// What the REPL knows: a file, and the declarations entered on top of it.
import {
  dispatch,
  type Loaded,
  randomSeed,
  type Settings,
  Signal,
  type Snapshot,
  select,
  type Target,
  UsageError,
} from "@pun-lang/node";
import { withEscapes } from "@pun-lang/syntax/internal";
import { showMessages } from "../messages.js";
import { PrettyReporter } from "../report/pretty.js";
import { say, tell, warn } from "../terminal.js";
import type { Entered, Entry } from "../worker/entries.js";
import type { CommandWorkers } from "../workers.js";

const NAME = "<repl>";

type Layer = Loaded & { readonly snapshot: Snapshot };

const isSound = (loaded: Loaded): loaded is Layer => loaded.snapshot !== undefined;

const isType = ({ kind }: Entered): boolean => kind === "data" || kind === "alias";

/** A new definition also retires the old one's signature, which may no longer fit. */
const replaces = (added: Entered, old: Entered): boolean =>
  added.name === old.name &&
  (added.kind === old.kind ||
    (isType(added) && isType(old)) ||
    (added.kind === "definition" && old.kind === "signature"));

/** A method that fails shows why, and leaves the definitions as they were. */
export class Session {
  private path: string | undefined;
  private entered: readonly Entered[] = [];
  /** Signatures that wait for their definitions. */
  private announced: readonly Entered[] = [];
  private top: Layer;

  private constructor(
    private readonly workers: CommandWorkers,
    private file: Layer,
  ) {
    this.top = file;
  }

  static async open(workers: CommandWorkers): Promise<Session> {
    const empty = await workers.run("load", { name: NAME, text: "" });
    if (!isSound(empty)) throw new Error("An empty program does not check");
    return new Session(workers, empty);
  }

  get names(): readonly string[] {
    return this.top.names;
  }

  get labels(): readonly string[] {
    return this.top.labels;
  }

  get properties(): Target[] {
    const of = ({ properties, snapshot }: Layer, file: string): Target[] =>
      properties.map(({ name }) => ({ file, name, snapshot }));
    const own = this.top === this.file ? [] : of(this.top, NAME);
    return [
      ...of(this.file, this.path ?? NAME).filter(({ name }) => !own.some((one) => one.name === name)),
      ...own,
    ];
  }

  private over(file: Layer, texts: readonly string[]): Promise<Loaded> {
    return this.workers.run(
      "load",
      { name: NAME, text: texts.join("\n") },
      { within: file.snapshot, runs: true },
    );
  }

  async load(path = this.path): Promise<void> {
    if (path === undefined) throw new UsageError("No file is loaded. Load one with `:l FILE`.");
    this.path = path;
    const file = await this.workers.run("load", path, { runs: true });
    showMessages(file.messages);
    if (!isSound(file)) return;
    const top = await this.over(
      file,
      this.entered.map(({ text }) => text),
    );
    if (!isSound(top)) {
      showMessages(top.messages);
      warn(
        `What you entered does not fit ${path}, and is set aside:\n${this.entered.map(({ text }) => text).join("\n")}`,
      );
      this.entered = [];
    }
    [this.file, this.top] = [file, isSound(top) ? top : file];
    tell(`Loaded ${withEscapes(path)}.`);
  }

  async declare({ text, declarations }: Entry): Promise<void> {
    const isDefined = ({ name }: Entered): boolean =>
      this.entered.some((one) => one.kind === "definition" && one.name === name);
    const others = (old: Entered): boolean =>
      !declarations.some((added) => added.kind === old.kind && added.name === old.name);
    if (declarations.every((one) => one.kind === "signature" && !isDefined(one))) {
      this.announced = [...this.announced.filter(others), ...declarations];
      return;
    }
    const due = this.announced
      .filter(others)
      .filter((old) => declarations.some((added) => replaces(added, old)));
    const kept = [
      ...due,
      ...this.entered.filter((old) => !declarations.some((added) => replaces(added, old))),
    ];
    // The new text goes first, so that the line numbers in its errors are those of the entry.
    const top = await this.over(this.file, [text, ...kept.map((one) => one.text)]);
    showMessages(
      top.messages.filter(
        ({ severity, line = 0 }) => severity === "error" || line <= text.split("\n").length,
      ),
    );
    if (!isSound(top)) return;
    this.top = top;
    this.entered = [...kept, ...declarations];
    this.announced = this.announced.filter((old) => !declarations.some((added) => replaces(added, old)));
  }

  async evaluate(text: string, abort: AbortSignal): Promise<void> {
    const signal = new Signal();
    abort.addEventListener("abort", () => signal.stop());
    const answer = await this.workers.run("evaluate", this.top.snapshot, { name: NAME, text }, signal.cells);
    if (answer.output) tell(answer.output.replace(/\n$/, ""));
    showMessages(answer.messages);
    if (answer.text !== undefined) say(answer.text);
    else if (abort.aborted) tell("Interrupted.");
  }

  async showType(text: string): Promise<void> {
    const answer = await this.workers.run("typeOfTerm", this.top.snapshot, { name: NAME, text });
    showMessages(answer.messages);
    if (answer.text !== undefined) say(`${text} : ${answer.text}`);
  }

  async check(names: readonly string[], abort: AbortSignal): Promise<void> {
    const targets = select(this.properties, names.length > 0 ? { only: names } : {}, {
      root: ".",
      complete: true,
    });
    if (targets.length === 0) tell("There is no property to check.");
    const settings: Settings = {
      seed: randomSeed(),
      strategy: "auto",
      jobs: 1,
    };
    const reporter = new PrettyReporter(settings, { severalFiles: false, replay: false });
    const outcomes = await dispatch(targets, {
      workers: this.workers,
      settings,
      store: undefined,
      observer: reporter,
      abort,
    });
    reporter.finish({
      outcomes,
      errors: [],
      interrupted: abort.aborted,
      notRun: targets.length - outcomes.length,
    });
  }
}
