import type { Anatomy } from "../input/anatomy.js";
import type { Input } from "../input/measure.js";
import { realise } from "../subject/realise.js";
import type { Subject } from "../subject/subject.js";
import { shareConstants, shortenFunctions } from "./functions.js";
import { digitByDigit, linked, oneByOne, renumber, scan, tradeOff } from "./integers.js";
import { mendedCuts } from "./mend.js";
import { rebuildSystematically, searchAgain, solveScalars, trySmallInputs } from "./rebuild.js";
import { linkFloats, lowerCharacters, lowerFloats, moveNeighbours, reletter, scanFloats } from "./scalars.js";
import { Shrinking, SPENT } from "./state.js";
import { clearFields, deleteAndMend, lift, rearrange, replace, rewrap, together } from "./structure.js";

export interface ShrinkOptions {
  /** The most work to do, in steps. */
  readonly effort?: number;
  /**
   * `thorough`, the default, also looks for simpler inputs afresh. `local` only changes the given one, which
   * suits a test that is slow, or that is not the subject's own.
   */
  readonly reach?: "local" | "thorough";
  /** Asked often. Once it is true, shrinking ends with what it has. */
  readonly interrupted?: () => boolean;
}

export interface Shrunk {
  readonly input: Input;
  /** Whether the effort ran out while there were still changes to try. */
  readonly cutShort: boolean;
}

const DEFAULT_EFFORT = 120_000_000;

/** Other failing inputs are shrunk too, until this many in a row have led to nothing simpler. */
const FRUITLESS_RESTARTS = 4;

/** The cheap passes come first, and after any progress they run again. */
const PASSES: readonly (readonly ((state: Shrinking) => void)[])[] = [
  [clearFields, renumber, reletter, lift, shortenFunctions, oneByOne],
  [together, replace, lowerCharacters, lowerFloats],
  [linked, digitByDigit, shareConstants, rearrange, moveNeighbours, linkFloats],
  [deleteAndMend, rewrap, tradeOff],
];

function descend(state: Shrinking): void {
  for (let stage = 0; stage < PASSES.length; ) {
    const { best } = state;
    for (const pass of PASSES[stage]) pass(state);
    stage = state.best === best ? stage + 1 : 0;
  }
}

function rebuild(state: Shrinking): void {
  const { subject, fails, spent } = state;
  trySmallInputs(state);
  scan(state);
  scanFloats(state);
  const settled = rebuildSystematically(state) && !subject.shapes.some(({ holdsFunction }) => holdsFunction);
  descend(state);
  if (settled) return;
  while (state.first(mendedCuts(subject, state.best))) descend(state);
  let fruitless = 0;
  for (const input of searchAgain(state)) {
    if (fruitless++ >= FRUITLESS_RESTARTS) continue;
    const other = new Shrinking(subject, subject.anatomy(input), fails, spent);
    descend(other);
    if (state.attempt(other.best.input)) fruitless = 0;
  }
  solveScalars(state);
  descend(state);
}

/** A table would go on growing as it is tried, so each function is replaced by the value of its term. */
function withFixedFunctions(subject: Subject, anatomy: Anatomy, fails: (input: Input) => boolean): Anatomy {
  if (!subject.shapes.some(({ holdsFunction }) => holdsFunction)) return anatomy;
  const fixed = anatomy.map(
    ({ shape }, value) =>
      (typeof value === "function" && value.term && realise(subject, value.term, shape)) || value,
  );
  return fails(fixed) ? subject.anatomy(fixed) : anatomy;
}

/** The simplest input found that still fails. `fails` must run its input on the subject's machine. */
export function shrink(
  subject: Subject,
  input: Input,
  fails: (input: Input) => boolean,
  options: ShrinkOptions = {},
): Shrunk {
  const { effort = DEFAULT_EFFORT, reach = "thorough", interrupted = () => false } = options;
  const anatomy = subject.anatomy(input);
  if (!anatomy.whole) return { input, cutShort: true };
  const start = withFixedFunctions(subject, anatomy, fails);
  const deadline = subject.work + effort;
  const state = new Shrinking(subject, start, fails, () => subject.work > deadline || interrupted());
  let descended = false;
  try {
    descend(state);
    descended = true;
    if (reach === "thorough" && input.length > 0) rebuild(state);
  } catch (thrown) {
    if (thrown !== SPENT) throw thrown;
  }
  return { input: state.best.input, cutShort: !descended };
}
