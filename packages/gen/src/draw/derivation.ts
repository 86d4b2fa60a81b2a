// Draws a text from a grammar. Assertions are passed over, so a text may have to be mended.
import { PRINTABLE } from "../input/code-points.js";
import type { Random } from "../input/random.js";
import { type Characters, has } from "../input/text/characters.js";
import type { Term } from "../input/text/grammar.js";
import { surelyHolds } from "../input/text/lookahead.js";
import type { Text } from "./text.js";

/** Each text takes one of these as its chance of choosing an edge of a set or of a repeat. */
const LEANINGS = [0, 0.03, 0.03, 0.1, 0.6];

/** A repeat is drawn at its upper bound only if that allows at most this many more rounds than the lower. */
const WIDEST = 300;

/** A set with more printable members than this is drawn from as a plain string is, with its odd characters. */
const WIDE = 70;

const printables = new WeakMap<Characters, readonly number[]>();

function printableIn(set: Characters): readonly number[] {
  const known = printables.get(set);
  if (known) return known;
  const printable = PRINTABLE.filter((code) => has(set, code));
  printables.set(set, printable);
  return printable;
}

export class Derivation {
  readonly codes: number[] = [];
  /** This is false once the text has met a reference, or has run out of steps. */
  private isFaithful = true;
  private readonly assertions: { readonly term: Term & { kind: "look" }; readonly at: number }[] = [];
  protected captured: Map<number, readonly number[]> | undefined;
  private readonly leaning: number;
  /** Terms that give no text cost steps too, so that a draw always ends. */
  private steps = 20_000;

  constructor(
    protected readonly random: Random,
    protected readonly text: Text,
    /** Once the text has this many characters that it could have done without, its repeats are short. */
    protected room: number,
  ) {
    this.leaning = random.pick(LEANINGS);
  }

  /** If this is true, the text is one of its term's, and need not be read again. */
  get isSure(): boolean {
    return this.isFaithful && this.assertions.every(({ term, at }) => surelyHolds(term, this.codes, at));
  }

  /** Once this is true, each choice that could go on for ever takes its shortest way. */
  protected get isSpent(): boolean {
    return this.room < -WIDEST;
  }

  add(term: Term): void {
    const { codes } = this;
    if (this.steps-- <= 0 || term.shortest === Number.POSITIVE_INFINITY) {
      this.isFaithful = false;
      return;
    }
    switch (term.kind) {
      case "characters":
        this.characters(term.set, 1);
        break;
      case "sequence":
        for (const item of term.items) this.add(item);
        break;
      case "choice":
        this.add(this.choose(term));
        break;
      case "repeat":
        this.repeat(term);
        break;
      case "capture": {
        const start = codes.length;
        this.add(term.item);
        this.captured ??= new Map();
        this.captured.set(term.group, codes.slice(start));
        break;
      }
      case "look":
        this.assertions.push({ term, at: codes.length });
        break;
      case "reference":
        this.isFaithful = false;
        codes.push(...(this.captured?.get(term.group) ?? []));
    }
  }

  private choose({ items, weights, shortest, longest }: Term & { kind: "choice" }): Term {
    if (items.length === 1) return items[0];
    // Only a choice that has no end of its own must be cut short.
    const isSpent = this.isSpent && longest === Number.POSITIVE_INFINITY;
    const affordable = isSpent ? shortest : Number.MAX_VALUE;
    let total = 0;
    for (let at = 0; at < items.length; at++) if (items[at].shortest <= affordable) total += weights[at];
    let at = 0;
    for (let roll = this.random.fraction() * total; at < items.length - 1; at++) {
      if (items[at].shortest <= affordable) roll -= weights[at];
      if (roll < 0) break;
    }
    this.room -= items[at].shortest - shortest;
    return items[at];
  }

  private repeat({ item, least, most }: Term & { kind: "repeat" }): void {
    const { random } = this;
    const width = most - least;
    let extra: number;
    if (width === 0 || (this.isSpent && item.longest === Number.POSITIVE_INFINITY)) extra = 0;
    else if (random.chance(this.leaning))
      extra = width <= WIDEST && random.chance(8 / (8 + width) + 0.1) ? width : 0;
    else if (width <= 8) extra = random.below(width + 1);
    else
      extra = random.scaled(Math.min(width, Math.max(0, this.room) / (item.kind === "characters" ? 1 : 4)));
    this.room -= extra * Math.max(1, item.shortest);
    const rounds = Math.min(least + extra, Math.max(0, this.steps));
    this.isFaithful &&= rounds === least + extra;
    const inner = item.kind === "choice" && item.items.length === 1 ? item.items[0] : item;
    if (inner.kind === "characters" && inner.set.length > 0) {
      this.steps -= rounds;
      this.characters(inner.set, rounds);
    } else for (let left = rounds; left > 0 && this.steps >= 0; left--) this.add(item);
  }

  private characters(set: Characters, count: number): void {
    const isOne = set.length === 1 && set[0][0] === set[0][1];
    const printable = isOne ? undefined : printableIn(set);
    for (let left = count; left > 0; left--)
      this.codes.push(printable ? this.character(set, printable) : set[0][0]);
  }

  private character(set: Characters, printable: readonly number[]): number {
    const { random } = this;
    if (random.chance(this.leaning)) return random.pick(random.pick(set));
    const usual = printable.length > WIDE ? this.text.character() : -1;
    if (usual >= 0 && has(set, usual)) return usual;
    const isPlain = set[0][0] >= 32 && set[set.length - 1][1] < 127;
    if (isPlain || (printable.length > 0 && random.chance(0.75))) return random.pick(printable);
    const [first, last] = random.pick(set);
    return random.between(first, last);
  }
}
