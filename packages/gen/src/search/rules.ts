// Learns which rules a precondition has for each part of an input, from what its test compared and matched.
import type { Data, Int, Value } from "@pun-lang/interpreter";
import { itemsOf, listOf, type Pattern, stringOf, textOf } from "@pun-lang/interpreter/internal";
import type { Editor } from "../edit/editor.js";
import { matchSetting, sourceOf, sourcesIn } from "../edit/match.js";
import { bothWays, marksIn, type Operands } from "../edit/operands.js";
import type { Anatomy, Part } from "../input/anatomy.js";
import { LARGEST_SIZE } from "../input/literals.js";
import { listsIn } from "../input/long-lists.js";
import {
  isQuantity,
  numberOf,
  numberSetting,
  plus,
  type Setting,
  takesFractions,
  unionAround,
} from "../input/numbers.js";
import { hashText, mix } from "../input/random.js";

/** A pattern is taken for one that a text must not match with this chance. */
const AVOIDED = 0.05;

/** Code compares smaller numbers than this for reasons of its own, so finding one in the input proves nothing. */
const LEAST_TELLING = 4;

/** A dye may happen to equal another part, so a part gets up to this many. */
const MOST_DYES = 3;

/** A rule is something that the code seems to ask of a part. */
export interface Rule {
  readonly part: Part;
  /** The key stands for the part and the kind of rule, from one input to the next. */
  readonly key: number;
  /** A rule that may be broken is worth following this many times. One that seems to be kept has 0. */
  readonly tries: number;
  /** Gives what most likely keeps the rule, or else a guess at it. */
  settings(isGuess: boolean): Setting[];
}

export interface Reading {
  readonly rules: Rule[];
  /** These parts cannot be told from others. Once they have these unusual values, their rules will show. */
  readonly dyes: Setting[];
}

function pathOf(part: Part): number {
  let path = 0;
  for (let one: Part | undefined = unionAround(part); one; one = one.parent) path = mix(path, one.slot);
  return path;
}

function sizeOf(part: Part): Int {
  if (isQuantity(part)) return numberOf(part);
  return (part.shape.isString ? textOf(part.value) : itemsOf(part.value as Data)).length;
}

/** The code has just run the same test, so it ends. */
const isMatch = ({ source, flags }: Pattern, text: string): boolean => new RegExp(source, flags).test(text);

export class Rules {
  /** The part at each path has been dyed so many times. */
  private readonly dyed = new Map<number, number>();
  private dyeCount = 0;
  /** The number or the length at each path was last seen to be compared with these, in rising order. */
  private readonly marks = new Map<number, Int[]>();
  private readonly salt: number;

  constructor(private readonly editor: Editor) {
    this.salt = editor.random.word();
  }

  /** The rules of numbers and lengths come last, in the order that they were checked. */
  read(from: Anatomy, operands: Operands): Reading {
    const reading: Reading = { rules: [], dyes: [] };
    this.readTexts(from, operands, reading);
    this.readSizes(from, operands, reading, this.readPatterns(from, operands, reading));
    return reading;
  }

  /** Dyes each of the parts whose rules are still unknown, and tells whether there was one. */
  private dye(parts: readonly Part[], { dyes }: Reading): boolean {
    const { random } = this.editor;
    const before = dyes.length;
    for (const part of parts) {
      const { isString, limit, range } = part.shape;
      const path = pathOf(part);
      const times = this.dyed.get(path) ?? 0;
      if (
        times >= MOST_DYES ||
        this.marks.has(path) ||
        limit ||
        part.parent?.shape.limit ||
        !(isString || isQuantity(part))
      )
        continue;
      this.dyed.set(path, times + 1);
      const length = 7 + (this.dyeCount++ % 20);
      const letters = Array.from({ length }, () => random.between(97, 122));
      const number =
        range && range.high < 1e4 ? random.between(range.high >> 1, range.high) : random.between(1e3, 1e4);
      dyes.push(isString ? [part, stringOf(String.fromCharCode(...letters))] : numberSetting(part, number));
    }
    return dyes.length > before;
  }

  /** Gives the strings that patterns are about. */
  private readPatterns(from: Anatomy, { patterns }: Operands, reading: Reading): Set<Part> {
    const { editor } = this;
    const all = sourcesIn(from);
    const matched = new Set<Part>();
    for (const pattern of patterns) {
      const own = mix(this.salt, hashText(pattern.source));
      const isWanted = (own >>> 0) / 2 ** 32 > AVOIDED;
      for (const text of pattern.texts) {
        const source = sourceOf(all, text);
        if (source === undefined) continue;
        const isKept = isMatch(pattern, text) === isWanted;
        const alike = all.filter((one) => one.own === source.own).map(({ part }) => part);
        if (!isKept && alike.length > 1 && this.dye(alike, reading)) continue;
        for (const part of alike) matched.add(part);
        const { part } = source;
        this.dyed.set(pathOf(part), MOST_DYES);
        const settings = (): Setting[] => [
          isWanted
            ? matchSetting(editor, pattern, source, text, false)
            : [part, editor.drawer.value(part.shape, 2)],
        ];
        reading.rules.push({ part, key: mix(own, pathOf(part)), tries: isKept ? 0 : 4, settings });
      }
    }
    return matched;
  }

  /** A string becomes the text that it was compared with. If that is in the input too, the two change places. */
  private readTexts(from: Anatomy, { texts }: Operands, reading: Reading): void {
    const all = sourcesIn(from);
    for (const [mine, other] of bothWays(texts)) {
      const [alike, [partner]] = [mine, other].map((side) =>
        all.filter(({ own }) => own === side).map(({ part }) => part),
      );
      if (alike.length === 0 || (alike.length > 1 && this.dye(alike, reading))) continue;
      const settings: Setting[] = [[alike[0], stringOf(other)]];
      if (partner) settings.push([partner, alike[0].value]);
      reading.rules.push({
        part: alike[0],
        key: mix(1, pathOf(alike[0])),
        tries: partner ? 0 : 1,
        settings: () => settings,
      });
    }
  }

  private readSizes(from: Anatomy, operands: Operands, reading: Reading, matched: ReadonlySet<Part>): void {
    const all = [...from.parts.filter(isQuantity), ...listsIn(from)];
    const sizes = new Map(all.map((part) => [part, sizeOf(part)]));
    const seen: Part[] = [];
    for (const [own, marks] of marksIn(operands)) {
      const alike = all.filter((part) => sizes.get(part) === own);
      const isTelling = alike.length === 1 && Math.abs(Number(own)) >= LEAST_TELLING;
      if (!isTelling)
        this.dye(
          alike.filter((part) => !matched.has(part)),
          reading,
        );
      // A list cannot be dyed. Of several that are as long, each is tried in turn, which tells them apart.
      const lists = alike.filter(({ shape }) => shape.isList && !shape.isString);
      const list = lists.find((one) => !this.marks.has(pathOf(one))) ?? this.editor.random.pick(lists);
      const part = isTelling ? alike[0] : list;
      seen.push(...alike);
      // A list is seldom asked to be empty, and any number is within the range of its type.
      const high = part?.shape.range?.high ?? Infinity;
      const usable = marks.filter((mark) => (part === list ? mark > 0 : Math.abs(Number(mark)) < high));
      if (part && usable.length > 0)
        this.marks.set(
          pathOf(part),
          usable.toSorted((a, b) => (a < b ? -1 : 1)),
        );
    }
    for (const part of [...all.filter((one) => !seen.includes(one)), ...seen]) {
      const [path, own] = [pathOf(part), sizes.get(part) ?? 0];
      const marks = this.marks.get(path);
      if (marks === undefined) continue;
      const seemsKept = matched.has(part) || (marks[0] <= own && own <= marks[marks.length - 1]);
      const settings = (isGuess: boolean): Setting[] => [this.sized(part, this.aim(part, marks, isGuess))];
      reading.rules.push({
        part,
        key: mix(hashText(marks.join()), path),
        tries: seemsKept ? 0 : 2,
        settings,
      });
    }
  }

  /** Most rules hold between the middle two of several marks, or where their sides are equal, or else just beside that. */
  private aim(part: Part, marks: readonly Int[], isGuess: boolean): Int {
    const { random } = this.editor;
    const at = isGuess ? random.below(marks.length) : (marks.length - 1) >> 1;
    const [low, high] = [marks[at], marks.at(at + 1)];
    const gap = high === undefined || random.chance(isGuess ? 0.5 : 0) ? 0 : Number(high) - Number(low);
    if (gap > 1) return plus(low, 1 + random.scaled(Math.min(gap - 2, 20)));
    if (gap > 0 && takesFractions(part)) return plus(low, gap / 2);
    const step = isGuess ? random.pick([0, 1, 1, 1, 1 + random.scaled(100)]) : 0;
    return plus(low, random.pick([step, -step]));
  }

  /** A list grows by new elements, or by copies of its last, which may keep rules of its own already. */
  private sized(part: Part, size: Int): Setting {
    if (isQuantity(part)) return numberSetting(part, size);
    const { drawer, random } = this.editor;
    if (size < 1 || size > LARGEST_SIZE) return [part, part.value];
    const items: Value[] = itemsOf(part.value as Data).slice(0, Number(size));
    const copied = part.shape.isString || random.chance(0.5) ? items.at(-1) : undefined;
    drawer.begin(Number(size));
    while (items.length < size) items.push(copied ?? drawer.value(part.shape.variants[1].fields[0], 0));
    return [part, listOf(items)];
  }
}
