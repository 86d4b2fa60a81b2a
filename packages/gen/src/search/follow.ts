// Writes a text of a format that pun does not know, token by token. It asks the code what it expects next, keeps a token
// that takes the code somewhere new, and takes it back if nothing can follow it.
import { stringOf, textOf } from "@pun-lang/interpreter/internal";
import type { Editor } from "../edit/editor.js";
import { type Operands, observing } from "../edit/operands.js";
import type { Anatomy, Part } from "../input/anatomy.js";
import { stringsIn } from "../input/long-lists.js";
import type { Steps } from "../input/steps.js";
import { Tokens } from "../input/stretches.js";
import { Expectations, GAP, type Option, slotOf, type Token, tokensIn } from "./expected.js";
import type { Formats } from "./formats.js";
import type { Mutator } from "./mutator.js";
import { type Arm, LEAST_SHARE } from "./scheduler.js";

/** Shallow bugs come first, and a slow body has few tests. So the arm sleeps until so many inputs have run. */
const FIRST_INPUTS = 200;

/**
 * The arm has this share while it finds new branches. Otherwise its share fades with each text. In code that reads a
 * syntax, it stops at a floor.
 */
const SHARE = 60;
const FADING = { stuck: 0.6, movedOn: 0.9, floor: 0.2 };

/** One text may take this many runs, and one place in it this many tries. */
const MOST_RUNS = 40;
const TRIES_PER_PLACE = 8;

/** A match of a pattern has about so many characters to spare. */
const ROOM = 8;

const BLANKS = ["", "", " ", " ", "\n"];

/** A stem is a text to go on from, in one string of an input. */
interface Stem {
  readonly from: Anatomy;
  readonly part: Part;
  readonly text: string;
  /** These are the slots of the tokens that the code looked for before the last one was added. */
  readonly earlier: ReadonlySet<number>;
  visits: number;
}

/** A place is the end of a text, with what is left to try there. */
interface Place {
  readonly text: string;
  readonly options: Option[];
  readonly slots: ReadonlySet<number>;
  tries: number;
}

class Follower {
  /** Each of these stems gave a sign that no earlier one did. */
  readonly stems: Stem[] = [];
  private readonly signs = new Set<number>();
  private readonly expectations = new Expectations();
  private runs = 0;

  constructor(private readonly editor: Editor) {}

  /** Gives the most tokens that it has added in a row. */
  *write(stem: Stem): Steps<boolean, number> {
    this.runs = 0;
    stem.visits++;
    this.editor.prepare(stem.from, stem.part);
    const seen = new Set(yield* this.signsOf(stem, stem.text));
    const path = [yield* this.placeAt(stem)];
    let depth = 0;
    for (let place = path.at(-1); place && this.runs < MOST_RUNS; place = path.at(-1)) {
      place.tries--;
      const text = this.longer(place);
      const signs = yield* this.signsOf(stem, text);
      if (signs.some((sign) => !seen.has(sign))) {
        const next = { ...stem, text, earlier: place.slots, visits: 0 };
        if (signs.some((sign) => !this.signs.has(sign))) this.stems.push(next);
        for (const sign of signs) for (const set of [seen, this.signs]) set.add(sign);
        depth = Math.max(depth, path.length);
        path.push(yield* this.placeAt(next));
      }
      while (path.at(-1)?.tries === 0) path.pop();
    }
    return depth;
  }

  private *run({ from, part }: Stem, text: string): Steps<boolean, Operands> {
    this.runs++;
    return (yield* observing(this.editor.problem.trace, from.with(part, stringOf(text)))).operands;
  }

  /** A sign of how far the code got is a branch that it took, or a pattern that it tried, as those of a table take no branches of their own. */
  private *signsOf(stem: Stem, text: string): Steps<boolean, number[]> {
    const { patterns } = yield* this.run(stem, text);
    const { branches, branchCount } = this.editor.problem.trace;
    return [...branches.subarray(0, branchCount), ...patterns.map((pattern) => -1 - slotOf(pattern))];
  }

  private *placeAt(stem: Stem): Steps<boolean, Place> {
    const before = this.spaced(stem.text);
    const operands = yield* this.run(stem, before + GAP);
    return {
      text: stem.text,
      options: this.expectations.after(before, operands, stem.earlier),
      slots: new Set(tokensIn(operands).map(slotOf)),
      tries: TRIES_PER_PLACE,
    };
  }

  /** Adds an option to a text, or a value. Code may take a value without a look, and stumble only on what follows it. */
  private longer({ text, options }: Place): string {
    const { random, drawer } = this.editor;
    const option: Option | undefined = random.weighted(options, ({ weight }) => weight);
    if (option && random.chance(0.7)) {
      options.splice(options.indexOf(option), 1);
      return (option.before ?? this.spaced(text)) + this.spelt(option.token);
    }
    const values = Array.from({ length: random.pick([1, 1, 1, 2]) }, () => drawer.writer.value("value"));
    const longer = this.spaced(text) + values.join(" ");
    return option && random.chance(0.4) ? this.spaced(longer) + this.spelt(option.token) : longer;
  }

  /** A word is mostly followed by a blank, so that it stays a word. */
  private spaced(text: string): string {
    const { random } = this.editor;
    return text && text + (/\w$/.test(text) && random.chance(0.4) ? " " : random.pick(BLANKS));
  }

  private spelt(token: Token): string {
    return typeof token === "string" ? token : this.editor.patterns.draw(token, false, ROOM);
  }
}

/** Mostly picks a stem that has had few visits. Otherwise it cuts a text of the corpus short, often to nothing. */
function stemFor(mutator: Mutator, stems: readonly Stem[]): Stem | undefined {
  const { random } = mutator.editor;
  const feature = mutator.corpus.pick();
  const from = mutator.take(feature, feature?.smallest);
  if (stems.length > 0 && random.chance(0.7)) {
    const [one, other] = [random.pick(stems), random.pick(stems)];
    return one.visits < other.visits ? one : other;
  }
  const part = from?.whole ? random.pick(stringsIn(from)) : undefined;
  if (from === undefined || part === undefined) return undefined;
  const { text, offsets } = new Tokens(textOf(part.value));
  const cut = random.chance(0.5) ? 0 : offsets.at(-1 - random.scaled(offsets.length - 1));
  return { from, part, text: text.slice(0, cut), earlier: new Set(), visits: 0 };
}

export function followingArms(mutator: Mutator, formats: Formats): Arm[] {
  const { editor, corpus } = mutator;
  if (!editor.problem.allShapes.some(({ isString }) => isString)) return [];
  const follower = new Follower(editor);
  let success = 1;
  function* following(stem: Stem): Steps<boolean> {
    const known = corpus.branchesTaken;
    const depth = yield* follower.write(stem);
    formats.noteFollowed(depth);
    const faded = success * (depth > 1 ? FADING.movedOn : FADING.stuck);
    success = corpus.branchesTaken > known ? 1 : Math.max(FADING.floor * formats.interest, faded);
  }
  const arm: Arm = {
    name: "follow",
    method: "walk",
    share: () =>
      corpus.accepted + corpus.rejected < FIRST_INPUTS
        ? 0
        : Math.max(LEAST_SHARE, SHARE * success * formats.strangeness),
    propose() {
      const stem = stemFor(mutator, follower.stems);
      return stem && following(stem);
    },
  };
  return [arm];
}
