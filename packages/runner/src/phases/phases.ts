// Every property is checked in these phases, whether it is written in pun or is a body that its host runs:
//
//   1. The given inputs, which are examples and remembered failures.
//   2. Every input, if they are few. Otherwise the search, and with it
//   3. the long lists, once they are due.
//   4. A wait for the work that tests left in the background.
//   5. For a failure, shrinking, and then
//   6. finding which arguments matter.
//
// The first failure ends phases 1 to 4. `Kind` has all that differs between the two kinds of property.
import type { Input } from "@pun-lang/gen";
import { bulkTrials, relevance, type Space } from "@pun-lang/gen/internal";
import { type Attempts, answering } from "./attempt.js";
import type { End, Ending, FoundBy, Kind, Searching, Simplest } from "./kind.js";
import { LEAST_TESTS_FOR_BULK } from "./limits.js";

export interface Finished<Counts, Report> {
  readonly end: End;
  readonly counts: Counts;
  readonly failure: Report | undefined;
}

export function* runPhases<Fault, Counts, Report>(
  kind: Kind<Fault, Counts, Report>,
): Attempts<Fault, Finished<Counts, Report>> {
  let ending = yield* kind.stoppable(lookForFailure(kind));
  if (ending.end !== "failed") ending = (yield* awaitBackground(kind)) ?? ending;
  // Shrinking runs inputs and takes branches too, so the counts are taken before it.
  const counts = kind.counts(ending.end);
  if (ending.end !== "failed") return { end: ending.end, counts, failure: undefined };
  const simplest = yield* kind.shrink(ending.foundBy);
  const matters = yield* whichMatter(kind, simplest);
  return { end: "failed", counts, failure: yield* simplest.report(matters) };
}

const failedBy = (foundBy: FoundBy): Ending => ({ end: "failed", foundBy });

function* lookForFailure<Fault>(kind: Kind<Fault>): Attempts<Fault, Ending> {
  const failed = yield* tryGiven(kind);
  if (failed) return failed;
  const few = kind.fewInputs();
  return few ? yield* tryEvery(kind, few) : yield* search(kind, kind.startSearch());
}

/** A given input counts as a test only if it fails. Otherwise the run goes on as it would have without it. */
function* tryGiven<Fault>(kind: Kind<Fault>): Attempts<Fault, Ending | undefined> {
  for (const { input, foundBy, fails } of kind.given()) {
    if (!(yield* fails())) continue;
    count(kind, input, foundBy);
    return failedBy(foundBy);
  }
  kind.forgetGiven();
  return undefined;
}

function* tryEvery<Fault>(kind: Kind<Fault>, inputs: Space<Input>): Attempts<Fault, Ending> {
  for (let at = 0; at < inputs.count; at++) {
    const input = inputs.at(at);
    if (yield* kind.test(input)) count(kind, input, "exhaustive");
    if (kind.hasFailed) return failedBy("exhaustive");
    const end = kind.endOfListing(inputs.count - at - 1);
    if (end) return { end };
  }
  return { end: "exhaustive" };
}

function* search<Fault>(kind: Kind<Fault>, searching: Searching<Fault>): Attempts<Fault, Ending> {
  const { tally } = kind;
  const { explorer, wanted } = searching;
  let awaitsLongLists = wanted >= LEAST_TESTS_FOR_BULK;
  while (tally.tests < wanted && !searching.isContent()) {
    const end = explorer.finished ? "effort" : searching.endOfBudget();
    if (end) return { end };
    const find = yield* searching.attempt();
    if (find === undefined) continue;
    tally.add(find);
    if (kind.hasFailed) return failedBy(find.method);
    if (awaitsLongLists && searching.areLongListsDue()) {
      awaitsLongLists = false;
      if (yield* failsOnLongList(kind, explorer.corpus)) return failedBy("bulk");
    }
  }
  return { end: "complete" };
}

/** Lengthens a list or a string in the inputs that the search has kept. None of these counts as a test. */
function* failsOnLongList<Fault>(kind: Kind<Fault>, corpus: readonly Input[]): Attempts<Fault, boolean> {
  const trials = bulkTrials(kind.problem, { ...kind.longLists(), corpus });
  for (let step = trials.next(); !step.done; ) {
    const outcome = yield* kind.testLongList(step.value);
    if (kind.hasFailed || outcome === "stop") break;
    step = trials.next(outcome);
  }
  return kind.hasFailed;
}

/** A failure that comes this late is credited to the method of the last test. */
function* awaitBackground<Fault>(kind: Kind<Fault>): Attempts<Fault, Ending | undefined> {
  yield* kind.settle();
  return kind.hasFailed ? failedBy(kind.tally.lastMethod ?? "exhaustive") : undefined;
}

/** An argument matters unless other values were tried in its place, and all of them failed in the same way. */
function* whichMatter<Fault>(
  { problem }: Kind<Fault>,
  { input, substitution }: Simplest<Fault, unknown>,
): Attempts<Fault, boolean[]> {
  if (substitution === undefined) return input.map(() => true);
  return yield* answering(relevance(problem, input, substitution.options), substitution.failsAlike);
}

function count<Fault>({ problem, tally }: Kind<Fault>, input: Input, method: FoundBy): void {
  const { size, hash } = problem.measure(input);
  tally.add({ input, method, size, hash });
}
