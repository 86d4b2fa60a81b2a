// Keeps the workers supplied with batches, and reports the properties in the order of the source.
import { availableParallelism } from "node:os";
import { SHARE_FOR_REPLAY } from "@pun-lang/runner/internal";
import { Signal } from "../threads/signal.js";
import type { CorpusStore } from "./corpus-store.js";
import { type Outcome, PropertyRun } from "./property-run.js";
import { type Settings, testsAskedFor } from "./settings.js";
import type { Store } from "./store.js";
import type { Target } from "./target.js";
import type { CheckWorkers } from "./tasks.js";

/** A further thread has to start, check the program and warm up. That pays only in a longer run. */
const MS_BEFORE_MORE_THREADS = 250;
const MS_BETWEEN_UPDATES = 80;

export const mostJobs = ({ jobs }: { readonly jobs?: number }): number => jobs ?? availableParallelism();

export interface Observer {
  progress?(target: Target, tests: number): void;
  /** Called in the order of the targets. */
  property(outcome: Outcome): void;
}

export interface Dispatch {
  readonly workers: CheckWorkers;
  readonly settings: Settings;
  readonly store: Store | undefined;
  readonly corpora?: CorpusStore | undefined;
  readonly observer: Observer;
  /** Ends the run early. What is known by then is still reported, even if the workers are then closed. */
  readonly abort: AbortSignal;
}

export function dispatch(
  targets: readonly Target[],
  { workers, settings, store, corpora, observer, abort }: Dispatch,
): Promise<Outcome[]> {
  const tests = testsAskedFor(settings);
  const runs = targets.map((target) => new PropertyRun(target, tests));
  const outcomes: Outcome[] = [];
  const active = new Set<Signal>();
  let threads = settings.jobs ?? 1;
  /** The runs before the first index are reported, and those before the second have started. */
  let [reported, started] = [0, 0];

  const remember = (run: PropertyRun): void => {
    const outcome = run.outcome(abort.aborted);
    if (outcome.status === "failed") store?.remember(run.target, outcome);
    run.keepCorpus();
  };

  return new Promise((resolve, reject) => {
    const start = (run: PropertyRun): void => {
      const { snapshot, name, input } = run.target;
      const inherited = run.inheritance();
      const [index, signal] = [run.next++, new Signal()];
      if (index === 0) {
        started++;
        run.corpus = corpora?.open(run.target);
        const ms = 1000 * (settings.time ?? Number.POSITIVE_INFINITY);
        run.deadline = Date.now() + ms;
        run.replayDeadline = Date.now() + SHARE_FOR_REPLAY * ms;
      }
      const { seed, strategy, stats } = settings;
      const options = {
        seed,
        tests,
        strategy,
        stats,
        given: input,
        remembered: index === 0 ? store?.recall(run.target) : undefined,
        kept: run.corpus && (index === 0 ? run.corpus.lines : []),
      };
      run.running.set(index, signal);
      active.add(signal);
      workers
        .run("runBatch", {
          snapshot,
          name,
          options,
          index,
          inherited,
          deadline: run.deadline,
          replayDeadline: run.replayDeadline,
          signal: signal.cells,
        })
        .catch((error: Error) => (abort.aborted ? undefined : error))
        .then((batch) => {
          active.delete(signal);
          run.finish(index, batch);
          // At once, because the process may be killed while an earlier property holds up the report.
          if (run.done) remember(run);
          advance();
        })
        .catch(reject);
    };

    const advance = (): void => {
      const isOver = (run: PropertyRun): boolean => run.done || (abort.aborted && run.running.size === 0);
      for (; reported < started && isOver(runs[reported]); reported++) {
        remember(runs[reported]);
        const outcome = runs[reported].outcome(abort.aborted);
        outcomes.push(outcome);
        observer.property(outcome);
      }
      while (!abort.aborted && active.size < threads) {
        const run = runs.slice(reported, started + 1).find(({ canStart }) => canStart);
        if (run === undefined) break;
        start(run);
      }
      if (active.size > 0) return;
      clearTimeout(widen);
      clearInterval(update);
      abort.removeEventListener("abort", stopAll);
      resolve(outcomes);
    };

    const stopAll = (): void => {
      for (const signal of active) signal.stop();
    };
    const widen = setTimeout(() => {
      threads = mostJobs(settings);
      advance();
    }, MS_BEFORE_MORE_THREADS);
    const update = setInterval(() => {
      const run = runs[reported];
      if (run) observer.progress?.(run.target, run.tests);
    }, MS_BETWEEN_UPDATES);
    abort.addEventListener("abort", stopAll);
    advance();
  });
}
