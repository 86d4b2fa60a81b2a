// Mends a rejected input rule by rule. The parts that keep their rules stay as they are while the next is mended.
import { stringOf, type Trace, textOf } from "@pun-lang/interpreter/internal";
import type { Editor } from "../edit/editor.js";
import { type Operands, observing } from "../edit/operands.js";
import type { Anatomy } from "../input/anatomy.js";
import { mended } from "../input/limits.js";
import { stringsIn } from "../input/long-lists.js";
import { isQuantity, type Setting, withSettings } from "../input/numbers.js";
import type { Steps } from "../input/steps.js";
import type { Mutator } from "./mutator.js";
import { type Rule, Rules } from "./rules.js";
import { type Arm, LEAST_SHARE } from "./scheduler.js";

/** Mending starts with this share, and keeps so much of it each time that it fails. */
const MENDING_SHARE = 60;
const FADING = { failed: 0.93, refused: 0.99, blind: 0.7 };

const MOST_ROUNDS = 200;

/** Mending ends after this many guesses in a row that have brought nothing, and one more for each rule. */
const MOST_GUESSES = 12;

function stepsIn({ branches, branchCount, hits, comparisonCount }: Trace): number {
  let steps = comparisonCount;
  for (let at = 0; at < branchCount; at++) steps += hits[branches[at]];
  return steps;
}

/** Some rules leave no trace of their part. This guesses a new scalar, or a word at one end of a string. */
function blindGuess(
  { random, drawer }: Editor,
  from: Anatomy,
  { words }: Operands,
  rules: readonly Rule[],
): Setting[] {
  const scalars = from.parts.filter((one) => isQuantity(one) || one.shape.kind === "boolean");
  const all = [...scalars, ...stringsIn(from)];
  const unruled = all.filter((one) => !rules.some((rule) => rule.part === one));
  const part = random.pick(unruled.length > 0 && random.chance(0.8) ? unruled : all);
  if (part === undefined) return [];
  drawer.begin(from.size, from.integers);
  // What the code looked for stands before its literals.
  const word = part.shape.isString ? words.at(random.scaled(words.length - 1)) : undefined;
  if (word === undefined) return [[part, drawer.value(part.shape, 2)]];
  const own = textOf(part.value);
  return [[part, stringOf(random.chance(0.5) ? word + own : own + word)]];
}

/** A mending is `blind` if the test showed no rule, and `refused` if an input was not run, as one that is too large is not. */
type Outcome = "mended" | "failed" | "blind" | "refused";

function* mending(editor: Editor, start: Anatomy): Steps<boolean, Outcome> {
  const { problem, random } = editor;
  const reader = new Rules(editor);
  const followed = new Map<number, number>();
  let from = start;
  let { operands, accepted } = yield* observing(problem.trace, from.input);
  let steps = stepsIn(problem.trace);
  // Code that stops at the first broken rule takes more steps as rules are met, and code that lists them all takes
  // fewer. Following the plain rules shows which it is, and then the steps judge each guess.
  let trend = 0;
  for (let round = 0, guesses = 0; round < MOST_ROUNDS && !accepted; round++) {
    const { rules, dyes } = reader.read(from, operands);
    const open = dyes.length > 0 ? [] : rules.filter(({ key, tries }) => (followed.get(key) ?? 0) < tries);
    for (const { key } of open) followed.set(key, (followed.get(key) ?? 0) + 1);
    let settings = [...dyes, ...open.toReversed().flatMap((rule) => rule.settings(false))];
    const isGuess = settings.length === 0;
    if (isGuess && rules.length === 0) return "blind";
    if (isGuess && ++guesses > MOST_GUESSES + rules.length) break;
    // Where the code stops at a broken rule, that is the last one.
    const guessed = trend >= 0 && random.chance(0.5) ? rules[rules.length - 1] : random.pick(rules);
    if (isGuess)
      settings = random.chance(0.4) ? blindGuess(editor, from, operands, rules) : guessed.settings(true);
    const next = problem.anatomy(mended(withSettings(from, settings), problem.shapes));
    if (!next.whole) break;
    const seen = yield* observing(problem.trace, next.input);
    const taken = stepsIn(problem.trace);
    accepted = seen.accepted;
    if (taken === 0 && !accepted && !isGuess) return "refused";
    if (open.length > 0 && settings.every(([{ shape }]) => !shape.isList || shape.isString))
      trend += Math.sign(taken - steps);
    const gain = (trend < 0 ? -1 : 1) * (taken - steps);
    if (isGuess && (taken === 0 || gain < 0)) continue;
    if (gain > 0) guesses = 0;
    [from, operands, steps] = [next, seen.operands, taken];
  }
  return accepted ? "mended" : "failed";
}

/** Mending is for a precondition that rejects nearly everything. Its share falls for as long as it fails. */
export function mendingArm(mutator: Mutator): Arm {
  const { corpus, editor } = mutator;
  let share = MENDING_SHARE;
  function* fading(start: Anatomy): Steps<boolean> {
    const outcome = yield* mending(editor, start);
    share = outcome === "mended" ? MENDING_SHARE : Math.max(LEAST_SHARE, share * FADING[outcome]);
  }
  return {
    name: "mend",
    method: "walk",
    share: () => (corpus.rejected > 10 * corpus.accepted + 20 ? share : 0),
    propose() {
      const feature = corpus.pick(["rejected"]);
      const from = mutator.take(feature, feature?.smallest);
      return from && fading(from);
    },
  };
}
