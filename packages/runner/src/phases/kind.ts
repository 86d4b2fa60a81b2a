// The phases need this much from a kind of property. `BatchRun` gives it for a pun property, and `BodyRun` for a body.
import type { Find, Input } from "@pun-lang/gen";
import type {
  BulkOptions,
  BulkOutcome,
  BulkTrial,
  Explorer,
  Problem,
  RelevanceOptions,
  Space,
} from "@pun-lang/gen/internal";
import type { Batch } from "../batch.js";
import type { Failure } from "../result.js";
import type { Attempts } from "./attempt.js";
import type { Tally } from "./tally.js";

export type End = Batch["end"];
export type FoundBy = Failure["foundBy"];

/** A run ends early because it has used up its effort, or because it was stopped. */
export type EarlyEnd = Extract<End, "effort" | "stop">;

export type Ending =
  { readonly end: Exclude<End, "failed"> } | { readonly end: "failed"; readonly foundBy: FoundBy };

/** A kind serves one run. `Counts` and `Report` are its own forms of that run's figures and of its failure. */
export interface Kind<Fault, Counts = unknown, Report = unknown> {
  readonly problem: Problem;
  /** The phases add each test to this. */
  readonly tally: Tally;
  /** This turns true when an input breaks the property. The kind keeps the details for `shrink`. */
  readonly hasFailed: boolean;

  /** Runs the phases that look for a failure. A kind that can be stopped in mid-test ends them here, with `stop`. */
  stoppable(phases: Attempts<Fault, Ending>): Attempts<Fault, Ending>;

  given(): Iterable<GivenTest<Fault>>;
  /** Undoes what the given inputs did to the counts, and to any state that the search could see. */
  forgetGiven(): void;

  /** Gives every input, if they are few enough to try them all. */
  fewInputs(): Space<Input> | undefined;
  /** Runs one of those, and says whether it counts as a test. */
  test(input: Input): Attempts<Fault, boolean>;
  /** After each of those, says why the run must end with so many left, if it must. */
  endOfListing(left: number): EarlyEnd | undefined;

  startSearch(): Searching<Fault>;

  /** Gives the seed of the long lists, and the length of the longest. */
  longLists(): Omit<BulkOptions, "corpus">;
  /** The answer `stop` means that there was no time to run it. */
  testLongList(trial: BulkTrial): Attempts<Fault, BulkOutcome | "stop">;

  /** Gives the work that tests left running some time to finish, or to break the property. */
  settle(): Attempts<Fault, void>;
  counts(end: End): Counts;
  shrink(foundBy: FoundBy): Attempts<Fault, Simplest<Fault, Report>>;
}

export interface GivenTest<Fault> {
  readonly input: Input;
  readonly foundBy: Extract<FoundBy, "example" | "memory">;
  fails(): Attempts<Fault, boolean>;
}

/** A search that has begun has this budget, and this way to run the inputs that it proposes. */
export interface Searching<Fault> {
  readonly explorer: Explorer;
  /** The search is complete after this many tests. */
  readonly wanted: number;
  /** Says whether it is complete with fewer, because more would show little. */
  isContent(): boolean;
  /** Says why it cannot afford another attempt, if it cannot. */
  endOfBudget(): EarlyEnd | undefined;
  /** Makes one attempt, and gives its input if that counts as a test. */
  attempt(): Attempts<Fault, Find | undefined>;
  areLongListsDue(): boolean;
}

/** Shrinking has ended at this input, which is still to be reported. */
export interface Simplest<Fault, Report> {
  readonly input: Input;
  /** This is absent if trying other values for the arguments would take long, or tell nothing. */
  readonly substitution: Substitution<Fault> | undefined;
  /** Nothing is run after this, so it may run the input one last time. */
  report(matters: readonly boolean[]): Attempts<Fault, Report>;
}

export interface Substitution<Fault> {
  readonly options: RelevanceOptions;
  failsAlike(input: Input): Attempts<Fault, boolean>;
}
