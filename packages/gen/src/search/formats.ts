// Finds out which formats the code reads. Each format's texts are tried, and the code's own branches choose among them.

import type { Value } from "@pun-lang/interpreter";
import { stringOf, textOf } from "@pun-lang/interpreter/internal";
import type { Drawer } from "../draw/drawer.js";
import { type Format, TEXT_FORMATS } from "../draw/writer.js";
import type { Anatomy, Part } from "../input/anatomy.js";
import { stringsIn } from "../input/long-lists.js";
import type { Input } from "../input/measure.js";
import type { Steps } from "../input/steps.js";
import type { Problem } from "../problem.js";
import type { Corpus } from "./corpus.js";
import { Credits } from "./credits.js";
import type { Arm } from "./scheduler.js";

/** In a round, each format gets one text. There are this many at first: the more, the clearer it is that the code reads one. */
const FIRST_ROUNDS = { least: 2, most: 8 };

/** After those, this share of the texts still goes to rounds. */
const IN_ROUNDS = 0.12;

/** In each part of a run, the arm has the first share if the code reads no format, and the second if it clearly does. */
const SHARES = { trying: [30, 250], guided: [0.5, 70], plain: [0.5, 24] };

/** Code reads a syntax beyond doubt if some texts lead those of the usual format by this much credit. */
const CLEAR_LEAD = 3;

/** The right format's texts take nearly all the branches that any input takes. A wrong one's take less than the first share. */
const [POOR_REACH, GOOD_REACH] = [0.65, 0.95];

/** The format may be a known one or an unknown one after all, so the way that seems wrong keeps this much of its share. */
const LEAST_DOUBT = 0.2;

/** At most this many texts are written into one input. */
const MOST_TEXTS = 8;

/** The last entrant of a round is the input as it was, whose texts may be of a format that pun does not know. */
const AS_IT_WAS = TEXT_FORMATS.length;

/** The strings of one place all get the same text. */
type Place = readonly Part[];

/** All the texts of a round go into the same places of one input, so that only they differ. */
interface Round {
  readonly frame: Anatomy;
  readonly places: readonly Place[];
  turn: number;
}

export interface Frames {
  fresh(): Anatomy;
  /** Gives an input of the corpus. */
  kept(): Anatomy | undefined;
}

const certaintyOf = (lead: number): number => Math.min(1, Math.max(0, lead) / CLEAR_LEAD) ** 2;

export class Formats {
  /**
   * Each runs from 0 to 1. They say how clearly the texts of some known format lead, how clearly any texts do, and how
   * clearly the code has asked for one token after another.
   */
  private readonly certainty = { known: 0, any: 0, followed: 0 };
  /** The texts of known formats have taken these branches. */
  private readonly reached = new Set<number>();
  private weights = TEXT_FORMATS.map(() => 1);
  private readonly credits = new Credits(AS_IT_WAS + 1);
  private rounds = 0;
  private round: Round | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly drawer: Drawer,
    private readonly corpus: Corpus,
  ) {}

  /** This runs from 0, if the code treats all texts alike, to 1, if it clearly reads some syntax. */
  get interest(): number {
    return Math.max(this.certainty.any, this.certainty.followed);
  }

  /** This is 1 if the code clearly reads a syntax that pun does not know, and is small otherwise. */
  get strangeness(): number {
    return Math.max(LEAST_DOUBT, this.interest - this.certainty.known * this.fit);
  }

  /** This is 1 if known formats reach all that any input does, and 0 if they only share a few tokens with the code's. */
  private get fit(): number {
    const reach = this.reached.size / (this.corpus.branchesTaken || 1);
    return Math.min(1, Math.max(0, reach - POOR_REACH) / (GOOD_REACH - POOR_REACH));
  }

  /** Notes that so many tokens in a row have each taken the code further. */
  noteFollowed(tokens: number): void {
    this.certainty.followed = Math.max(this.certainty.followed, certaintyOf(tokens - 1));
  }

  private get isTrying(): boolean {
    return this.rounds < Math.max(FIRST_ROUNDS.least, FIRST_ROUNDS.most * this.certainty.known);
  }

  /** Picks a format, with a strong leaning to those that the code has taken to. */
  favourite(): Format {
    let at = 0;
    return this.drawer.random.weighted(TEXT_FORMATS, () => this.weights[at++]);
  }

  arms({ fresh, kept }: Frames): Arm[] {
    const { random } = this.drawer;
    const hasText = this.problem.allShapes.some(({ isString }) => isString);
    const shareOf = ([least, most]: readonly number[]): number =>
      least + (most - least) * this.certainty.known;
    const arm: Arm = {
      name: "formats",
      method: "random",
      share: () => shareOf(this.isTrying ? SHARES.trying : SHARES.guided),
      plainShare: () => shareOf(SHARES.plain),
      propose: () => {
        if (this.isTrying || random.chance(Math.max(IN_ROUNDS, 1 - 4 * this.certainty.known))) {
          this.round ??= this.roundIn((this.rounds > 0 && kept()) || fresh());
          return this.round && this.nextIn(this.round);
        }
        const frame = (random.chance(0.5) && kept()) || fresh();
        const places = this.placesIn(frame, random.chance(0.5)).slice(0, random.pick([1, 2, MOST_TEXTS]));
        return places.length > 0
          ? this.running(this.written(frame, places, () => this.favourite()))
          : undefined;
      },
    };
    return hasText ? [arm] : [];
  }

  /** Gives the input's strings in a random order. Equal ones may stand for one key, and so may be kept together. */
  private placesIn(frame: Anatomy, keepsEquals: boolean): Place[] {
    const places = new Map<unknown, Part[]>();
    for (const part of frame.whole ? stringsIn(frame) : []) {
      const key = keepsEquals ? textOf(part.value) : part;
      places.set(key, [...(places.get(key) ?? []), part]);
    }
    return this.drawer.random.shuffled([...places.values()]);
  }

  private written(frame: Anatomy, places: readonly Place[], format: () => Format): Input {
    const { random, writer, text } = this.drawer;
    const texts = new Map<Part, Value>();
    text.begin();
    for (const place of places) {
      // Much code has a branch for the empty text, which would tell nothing of the format.
      const written = writer.whole(format(), 8 + random.scaled(80)) || "a";
      this.problem.charge("drawn value", 20 + 3 * written.length);
      const value = stringOf(written);
      for (const part of place) texts.set(part, value);
    }
    const [[only]] = places;
    return texts.size === 1
      ? frame.with(only, texts.get(only) as Value)
      : frame.map((part, old) => texts.get(part) ?? old);
  }

  private roundIn(frame: Anatomy): Round | undefined {
    const places = this.placesIn(frame, true).slice(0, this.rounds % 2 === 0 ? MOST_TEXTS : 1);
    return places.length > 0 ? { frame, places, turn: 0 } : undefined;
  }

  private *running(input: Input): Steps<boolean, boolean> {
    const isAccepted = yield input;
    const { branches, branchCount } = this.problem.trace;
    for (let at = 0; at < branchCount; at++) this.reached.add(branches[at]);
    return isAccepted;
  }

  private *nextIn(round: Round): Steps<boolean> {
    const { frame, places, turn } = round;
    const isAccepted =
      turn === AS_IT_WAS
        ? yield frame.input
        : yield* this.running(this.written(frame, places, () => TEXT_FORMATS[turn]));
    this.credits.note(turn, this.problem.trace, isAccepted);
    if (round.turn++ < AS_IT_WAS) return;
    this.round = undefined;
    this.rounds++;
    const leads = this.credits.leads();
    const known = leads.slice(0, AS_IT_WAS);
    const best = Math.max(...known);
    this.weights = known.map((lead) => (best > 0 ? (Math.max(0, lead) / best) ** 3 : 1));
    this.certainty.known = certaintyOf(best);
    this.certainty.any = certaintyOf(Math.max(...leads));
  }
}
