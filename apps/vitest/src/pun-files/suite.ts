// The part of the vitest plugin that runs in vitest's workers, where it does for one file what `pun check` does.
import {
  CorpusStore,
  detailLines,
  dispatch,
  type Loaded,
  loadFile,
  PLAIN,
  randomSeed,
  replayCommand,
  type Settings,
  type Snapshot,
  Store,
  typeWarnings,
} from "@pun-lang/node";
import type { Options } from "../api.js";
import { loadError, propertyError } from "./errors.js";
import { type PunWorkers, startWorkers } from "./workers.js";

export interface SuiteOptions {
  /** From the working folder, as reports show it. */
  readonly file: string;
  /** The folder that holds the store. */
  readonly root: string;
  readonly options: Options;
}

type Declared = Loaded["properties"][number];

export class Suite {
  private readonly file: string;
  private readonly settings: Settings;
  private readonly store: Store | undefined;
  private readonly corpora: CorpusStore | undefined;
  private opened: { readonly workers: PunWorkers; readonly snapshot: Snapshot } | undefined;
  private turn: Promise<void> = Promise.resolve();

  constructor({
    file,
    root,
    options: { seed = randomSeed(), tests, time, jobs = 1, store = true, corpus },
  }: SuiteOptions) {
    this.file = file;
    const warn = (message: string): void => console.warn(`warning: ${message}`);
    this.store = store ? new Store(root, warn) : undefined;
    this.corpora = CorpusStore.of(root, { corpus, store }, warn);
    this.settings = { seed, tests, time, jobs, strategy: "auto", corpus: this.corpora !== undefined };
  }

  async open(): Promise<void> {
    const workers = startWorkers(this.settings.jobs ?? 1);
    const { snapshot, messages, typedImports } = await loadFile(workers, this.file);
    if (snapshot === undefined) {
      await workers.close();
      throw loadError(messages);
    }
    this.opened = { workers, snapshot };
    const compared = await typeWarnings(workers, [{ snapshot, typedImports }]);
    for (const { plain } of [...messages, ...compared.messages]) console.warn(plain);
  }

  /** Rejects unless the property passes. Concurrent tests take turns, so that none spends its `time` waiting. */
  check(property: Declared, abort: AbortSignal): Promise<void> {
    const checked = this.turn.then(() => this.run(property, abort));
    this.turn = checked.catch(() => {});
    return checked;
  }

  private async run({ name, line }: Declared, abort: AbortSignal): Promise<void> {
    const { file, settings, store, corpora, opened } = this;
    if (opened === undefined) throw new Error(`${file} is not loaded`);
    const { workers, snapshot } = opened;
    const observer = { property: (): void => {} };
    const [outcome] = await dispatch([{ file, name, snapshot }], {
      workers,
      settings,
      store,
      corpora,
      observer,
      abort,
    });
    // There is no outcome if the run was cancelled before it began.
    if (outcome === undefined) throw abort.reason;
    if (outcome.status !== "passed") throw propertyError(outcome, settings, line);
    const notes = detailLines(outcome, PLAIN);
    // A note may suggest a flag, so it comes with the command that takes one.
    if (notes.length > 0)
      console.warn([...notes, `Replay: ${replayCommand([outcome], settings)}`].join("\n"));
  }

  async close(): Promise<void> {
    await this.opened?.workers.close();
  }
}
