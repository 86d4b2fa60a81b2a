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
  /** This runs from 0, if the code treats all texts alike, to 1, if it clearly reads some syntax. */
  interest = 0;
  /** This is the same, for the formats that pun knows. */
  private knownInterest = 0;
  private weights = TEXT_FORMATS.map(() => 1);
  private readonly credits = new Credits(AS_IT_WAS + 1);
  private rounds = 0;
  private round: Round | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly drawer: Drawer,
  ) {}

  private get isTrying(): boolean {
    return this.rounds < Math.max(FIRST_ROUNDS.least, FIRST_ROUNDS.most * this.knownInterest);
  }

  /** Picks a format, with a strong leaning to those that the code has taken to. */
  favourite(): Format {
    let at = 0;
    return this.drawer.random.weighted(TEXT_FORMATS, () => this.weights[at++]);
  }

  arms({ fresh, kept }: Frames): Arm[] {
    const { random } = this.drawer;
    const hasText = this.problem.allShapes.some(({ isString }) => isString);
    const shareOf = ([least, most]: readonly number[]): number => least + (most - least) * this.knownInterest;
    const arm: Arm = {
      name: "formats",
      method: "random",
      share: () => shareOf(this.isTrying ? SHARES.trying : SHARES.guided),
      plainShare: () => shareOf(SHARES.plain),
      propose: () => {
        if (this.isTrying || random.chance(Math.max(IN_ROUNDS, 1 - 4 * this.knownInterest))) {
          this.round ??= this.roundIn((this.rounds > 0 && kept()) || fresh());
          return this.round && this.nextIn(this.round);
        }
        const frame = (random.chance(0.5) && kept()) || fresh();
        const places = this.placesIn(frame, random.chance(0.5)).slice(0, random.pick([1, 2, MOST_TEXTS]));
        return places.length > 0 ? this.written(frame, places, () => this.favourite()) : undefined;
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

  private *nextIn(round: Round): Steps<boolean> {
    const { frame, places, turn } = round;
    const isAccepted = yield turn === AS_IT_WAS
      ? frame.input
      : this.written(frame, places, () => TEXT_FORMATS[turn]);
    this.credits.note(turn, this.problem.trace, isAccepted);
    if (round.turn++ < AS_IT_WAS) return;
    this.round = undefined;
    this.rounds++;
    const leads = this.credits.leads();
    const known = leads.slice(0, AS_IT_WAS);
    const best = Math.max(...known);
    this.weights = known.map((lead) => (best > 0 ? (Math.max(0, lead) / best) ** 3 : 1));
    this.knownInterest = certaintyOf(best);
    this.interest = certaintyOf(Math.max(...leads));
  }
}
