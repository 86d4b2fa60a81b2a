import { once } from "node:events";
import {
  CorpusStore,
  dispatch,
  findSources,
  type Given,
  type Loaded,
  loadFile,
  type Message,
  mostJobs,
  problemMessage,
  randomSeed,
  type Selection,
  type Settings,
  Store,
  select,
  type Target,
  typeWarnings,
  UsageError,
  Watcher,
  withInputs,
} from "@pun-lang/node";
import { onInterruption } from "../interruption.js";
import { showMessages } from "../messages.js";
import { type ReporterName, reporterFor } from "../report/reporter.js";
import { complain, EXIT, tell, warn } from "../terminal.js";
import { type CommandWorkers, withWorkers } from "../workers.js";

/** The options of `pun check`, as the command line gives them. */
interface Flags extends Partial<Settings>, Selection {
  readonly strategy: Settings["strategy"];
  readonly reporter: ReporterName;
  readonly input?: readonly Given[];
  readonly watch?: boolean;
  readonly store: boolean;
}

/** Gives the exit status. */
async function checkOnce(
  paths: readonly string[],
  flags: Flags,
  workers: CommandWorkers,
  abort: AbortSignal,
  watcher?: Watcher,
): Promise<number> {
  const { files, problems } = findSources(paths);
  const shown = new Set<string>();
  const errors: Message[] = problems.map((problem) => problemMessage(".", problem));
  showMessages(errors);
  const all: Target[] = [];
  const programs: Loaded[] = [];
  // Imported code can take many seconds to load.
  const aborted = once(abort, "abort").then(() => undefined);
  for (const file of files) {
    if (abort.aborted) break;
    const loaded = await Promise.race([loadFile(workers, file), aborted]);
    if (loaded === undefined) break;
    const { snapshot, messages, properties, paths: read } = loaded;
    errors.push(...messages.filter(({ severity, plain }) => severity === "error" && !shown.has(plain)));
    showMessages(messages, shown);
    watcher?.add(read);
    programs.push(loaded);
    if (snapshot) for (const { name } of properties) all.push({ file, name, snapshot });
  }
  const compared = abort.aborted ? undefined : await Promise.race([typeWarnings(workers, programs), aborted]);
  showMessages(compared?.messages ?? []);
  watcher?.add(compared?.paths ?? []);
  const complete = errors.length === 0 && !abort.aborted;
  const prepared = abort.aborted ? all : await withInputs(all, flags.input ?? [], workers, complete);
  const targets = select(prepared, flags, { root: ".", complete });
  if (targets.length === 0 && errors.length === 0 && !abort.aborted) {
    const where = paths.length === 0 ? "this folder" : paths.join(", ");
    tell(
      all.length > 0
        ? "This shard has no properties."
        : `Found no ${files.length === 0 ? ".pun file, and so no " : ""}property in ${where}.`,
    );
  }

  const corpora = CorpusStore.of(".", flags, warn);
  const settings = { ...flags, seed: flags.seed ?? randomSeed(), corpus: corpora !== undefined };
  const reporter = reporterFor(flags.reporter, settings, new Set(targets.map(({ file }) => file)).size > 1);
  const outcomes = await dispatch(targets, {
    workers,
    settings,
    store: flags.store ? new Store(".", warn) : undefined,
    corpora,
    observer: reporter,
    abort,
  });
  reporter.finish({ outcomes, errors, interrupted: abort.aborted, notRun: targets.length - outcomes.length });
  if (errors.length > 0) return EXIT.badInput;
  return outcomes.every(({ status }) => status === "passed") ? EXIT.ok : EXIT.failed;
}

async function watch(
  paths: readonly string[],
  flags: Flags,
  workers: CommandWorkers,
  interrupt: AbortSignal,
): Promise<void> {
  while (!interrupt.aborted) {
    const watcher = new Watcher(() => findSources(paths).files);
    const stale = new AbortController();
    const abort = (): void => stale.abort();
    interrupt.addEventListener("abort", abort);
    const changed = watcher.change(interrupt).then(abort);
    await checkOnce(paths, flags, workers, stale.signal, watcher).catch((error: unknown) => {
      if (!(error instanceof UsageError)) throw error;
      complain(error.message);
    });
    if (!stale.signal.aborted) tell("\nWatching for changes. Ctrl-C quits.");
    await changed;
    interrupt.removeEventListener("abort", abort);
    if (!interrupt.aborted) tell("\nA file changed. Checking again.\n");
  }
}

/** npm passes a signal on as well, so one that follows at once is the same one. */
const MS_OF_ONE_SIGNAL = 500;

/** Whatever sends SIGTERM soon kills the process, so the report waits no longer than this for a busy worker. */
const MS_OF_GRACE = 5000;

function isCorpusInEnvironment(): boolean {
  const text = process.env.PUN_CORPUS?.trim() || "0";
  if (text !== "0" && text !== "1")
    throw new UsageError(`PUN_CORPUS must be 1 or 0, but is ${JSON.stringify(text)}.`);
  return text === "1";
}

export function checkCommand(paths: readonly string[], given: Flags): Promise<void> {
  const flags = { ...given, corpus: isCorpusInEnvironment() || given.corpus };
  return withWorkers(mostJobs(flags), { searches: true }, async (workers) => {
    const interrupt = new AbortController();
    const giveUp = (): void => void workers.close();
    let first: { readonly status: number; readonly time: number } | undefined;
    onInterruption((status) => {
      first ??= { status, time: Date.now() };
      interrupt.abort();
      if (Date.now() - first.time > MS_OF_ONE_SIGNAL) {
        giveUp();
        // The output may be what is stuck.
        setTimeout(() => process.exit(first?.status), MS_OF_GRACE).unref();
      } else if (status === EXIT.terminated) setTimeout(giveUp, MS_OF_GRACE).unref();
    });
    const status = await (flags.watch ? watch : checkOnce)(paths, flags, workers, interrupt.signal);
    process.exitCode = first?.status ?? status ?? EXIT.ok;
  });
}
