import type { Input } from "../input/measure.js";
import type { Problem } from "../problem.js";
import { Explorer } from "../search/explorer.js";
import { type Folded, folded, shortest, unfolded } from "./folded.js";
import { digitByDigit, linked, oneByOne, renumber, scan } from "./integers.js";
import { withinLanguage } from "./language.js";
import { isKeptLarge, LargeShrinking, type Usual } from "./large.js";
import { lowerCharacters, lowerFloats } from "./scalars.js";
import { type Pass, Shrinking, SPENT, type Trying } from "./state.js";
import { balancedStretches } from "./stretches.js";
import { clearFields, deleteAndMend, lift, rearrange, replace, together } from "./structure.js";

export interface ShrinkOptions {
  /** Shrinking does at most this much work, in steps. */
  readonly effort?: number;
  /**
   * `thorough`, the default, also looks for simpler inputs afresh. `local` only changes the given one, which
   * suits a test that is slow, or that is not the subject's own.
   */
  readonly reach?: "local" | "thorough";
  /** The shrinker asks this often. Once it is true, shrinking ends with what it has. */
  readonly interrupted?: () => boolean;
  /** These passes are switched off, to see what they earn. */
  readonly without?: readonly string[];
}

export interface Shrunk {
  readonly input: Input;
  /** Shrinking was cut short if the effort ran out while there were still changes to try. */
  readonly cutShort: boolean;
}

const DEFAULT_EFFORT = 120_000_000;
const SMALL_INPUTS = 400;

/** The search ends when this much work has found nothing with fewer constructors. */
const SEARCH_WORK = 1_000_000;

function* extra(state: Shrinking): Trying {
  yield* state.problem.extras.pass?.(state) ?? [];
}

/** The cheap passes come first, and after any progress they run again. */
const STAGES: readonly Readonly<Record<string, Pass>>[] = [
  { clearFields, renumber, lift, extra, oneByOne },
  { withinLanguage, balancedStretches, together, replace, lowerCharacters, lowerFloats },
  { linked, digitByDigit, rearrange },
  { deleteAndMend },
];

/** Two linked numbers can go down by turns for ever. After so many gains at one size, every stage gets its turn. */
const MOST_GAINS = 4;

function* descend(state: Shrinking): Trying {
  for (let stage = 0, idle = 0, gains = 0; idle < STAGES.length; ) {
    const { best } = state;
    yield* state.apply(STAGES[stage]);
    idle = state.best === best ? idle + 1 : 0;
    gains = state.best.size < best.size ? 0 : gains + Number(idle === 0);
    stage = idle === 0 && gains < MOST_GAINS ? 0 : (stage + 1) % STAGES.length;
  }
}

function* trySmallInputs(state: Shrinking): Trying {
  let count = 0;
  for (const input of state.small.inputs(state.problem.shapes))
    if ((yield* state.attempt(input)) || ++count === SMALL_INPUTS) return;
}

/** Runs a search in which only failing inputs are accepted, so that its edits work their way down from the best. */
function* searchAgain(state: Shrinking): Trying {
  const { problem, best } = state;
  const explorer = new Explorer(problem, {
    seed: "",
    corpus: [best.input],
    after: 1000,
    largest: best.size,
    without: [
      "formats",
      "follow",
      "token",
      "shake",
      "survey",
      "mend",
      "extend",
      "resume",
      "graft",
      "pattern",
    ],
  });
  const outlines = new Set<number>();
  for (let work = SEARCH_WORK; work > 0; ) {
    const before = problem.work;
    const { size } = state.best;
    const attempt = explorer.attempting();
    let step = attempt.next();
    while (!step.done) step = attempt.next((yield* state.test(step.value)) ? "accepted" : "rejected");
    work -= problem.work - before;
    if (step.value && step.value.size <= size) {
      // With its integers lowered, it may be the simpler one.
      const other = new Shrinking(problem, problem.anatomy(step.value.input), state.spent, state.without);
      const { hash } = problem.measure(other.best.mapIntegers(() => 0));
      if (outlines.size < outlines.add(hash).size) yield* other.apply({ renumber, oneByOne });
      yield* state.attempt(other.best.input);
    }
    if (state.best.size < size) work = SEARCH_WORK;
  }
}

/**
 * These use no seed of the run, so they tend to bring every seed to one answer. They also get past an invariant
 * that no small change keeps.
 */
function* lookAfresh(state: Shrinking): Trying {
  yield* state.apply({ trySmallInputs, scan });
  const { rebuild } = state.problem.extras;
  const isSimplest = rebuild && !state.without.includes("rebuild") && (yield* rebuild(state));
  yield* descend(state);
  // A lone integer has been scanned.
  const isLone = state.best.integers.length === 1 && state.best.parts.length <= 2;
  if (!isSimplest && !isLone) yield* state.apply({ searchAgain, descend });
}

/** Each input that it yields is the unfolding of one that the usual passes propose. */
function* shrinkFolded(problem: Problem, start: Folded, spent: () => boolean): Trying<Input | undefined> {
  const fails = function* (one: Folded): Trying<boolean> {
    const input = spent() ? undefined : unfolded(problem, one);
    return input !== undefined && (yield input);
  };
  const short = yield* shortest(start, fails);
  const steps = shrinking(problem, short.input, { reach: "local", interrupted: spent });
  let step = steps.next();
  while (!step.done) step = steps.next(yield* fails({ ...short, input: step.value }));
  return unfolded(problem, yield* shortest({ ...short, input: step.value.input }, fails));
}

/** Gives the simplest input found that still fails. */
export function* shrinking(problem: Problem, input: Input, options: ShrinkOptions = {}): Trying<Shrunk> {
  const { effort = DEFAULT_EFFORT, reach = "thorough", interrupted = () => false, without = [] } = options;
  const deadline = problem.work + effort;
  const spent = (): boolean => problem.work > deadline || interrupted();
  let start = problem.anatomy(problem.asItRuns(input));
  const long = folded(start);
  if (long) start = problem.anatomy((yield* shrinkFolded(problem, long, spent)) ?? input);
  const isLarge = isKeptLarge(start, problem.shapes);
  if (isLarge) {
    const usual: Usual = (part, own) => shrinking(part, own, { reach: "local", interrupted: spent });
    start = problem.anatomy(
      yield* new LargeShrinking(problem, usual, spent, long !== undefined).shrink(start.input),
    );
  }
  if (!start.whole) return { input: start.input, cutShort: !(long || isLarge) || spent() };
  const state = new Shrinking(problem, start, spent, without);
  let descended = false;
  try {
    yield* descend(state);
    descended = true;
    if (reach === "thorough" && input.length > 0) yield* lookAfresh(state);
  } catch (thrown) {
    if (thrown !== SPENT) throw thrown;
  }
  return { input: state.best.input, cutShort: !descended };
}
