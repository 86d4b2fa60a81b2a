// The text that one run looked for, compared or matched. The code under test may have replaced any global or method.
import {
  type Compared,
  listComparison,
  type Pattern,
  type Words,
  type WordsMet,
} from "@pun-lang/interpreter/internal";

const MOST_WORDS = 300;
export const LONGEST_WORD = 200;
const LONGEST_PATTERN = 5000;
const MOST_TEXTS = 16;

const { apply, getOwnPropertyDescriptor } = Reflect;

/** The engine's own getter, which runs no code of a subclass or a proxy, and throws for what is no expression. */
function readerOf(property: string): (value: object) => unknown {
  const getter = getOwnPropertyDescriptor(RegExp.prototype, property)?.get;
  return (value) => getter && apply(getter, value, []);
}

const sourceOf = readerOf("source");
const FLAGS = Object.entries({
  g: "global",
  i: "ignoreCase",
  m: "multiline",
  s: "dotAll",
  u: "unicode",
  v: "unicodeSets",
  y: "sticky",
}).map(([letter, property]) => ({ letter, isSet: readerOf(property) }));

function patternOf(value: object): Pattern | undefined {
  try {
    const source = sourceOf(value) as string;
    let flags = "";
    for (let at = 0; at < FLAGS.length; at++) if (FLAGS[at].isSet(value)) flags += FLAGS[at].letter;
    return { source, flags, texts: [] };
  } catch {
    return undefined;
  }
}

class Distinct<T> {
  readonly items: T[] = [];
  private readonly seen: Record<string, T | null | undefined> = { __proto__: null };

  /** Gives the first item that had this key. */
  add(key: string | number, item: T): T | undefined {
    if (this.items.length < MOST_WORDS && this.seen[key] === undefined)
      this.seen[key] = this.items[this.items.length] = item;
    return this.seen[key] ?? undefined;
  }
}

export class WordCollector {
  private readonly strings = new Distinct<string>();
  private readonly numbers = new Distinct<number>();
  private readonly pairs = new Distinct<readonly [string, string]>();
  private readonly patterns = new Distinct<Pattern>();
  private readonly comparisons: Compared[] = [];
  /** A loop tests against one object again and again, and telling that it is no expression is slow. */
  private lastObject: object | undefined;
  private lastPattern: Pattern | undefined;

  /** What text was searched for or tested against. */
  sought(value: unknown): void {
    if (typeof value === "string" && value.length <= LONGEST_WORD) this.strings.add(value, value);
    if (typeof value !== "object" || value === null || value === this.lastObject) return;
    this.lastObject = value;
    const pattern = patternOf(value);
    const fits = pattern && pattern.source.length <= LONGEST_PATTERN;
    this.lastPattern = fits ? this.patterns.add(`${pattern.flags}/${pattern.source}`, pattern) : undefined;
  }

  /** What was tested against the last pattern that was sought. */
  tested(text: unknown): void {
    const texts = this.lastPattern?.texts;
    if (texts && typeof text === "string" && text.length <= LONGEST_WORD && texts.length < MOST_TEXTS)
      texts[texts.length] = text;
  }

  compared(left: string, right: string): void {
    if (left !== right && left.length + right.length <= 2 * LONGEST_WORD)
      this.pairs.add(`${left}\0${right}`, [left, right]);
  }

  comparedNumbers(site: number, left: number | bigint, right: number | bigint): void {
    listComparison(this.comparisons, site, left, right);
  }

  literals({ strings, numbers }: Words): void {
    for (let at = 0; at < strings.length; at++) this.sought(strings[at]);
    for (let at = 0; at < numbers.length; at++) this.numbers.add(numbers[at], numbers[at]);
  }

  get met(): WordsMet {
    const { strings, numbers, pairs, patterns, comparisons } = this;
    return {
      strings: strings.items,
      numbers: numbers.items,
      pairs: pairs.items,
      patterns: patterns.items,
      comparisons,
    };
  }
}
