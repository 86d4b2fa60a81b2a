// Draws the values of shapes that have a limit.
import { type Int, int, type Value } from "@pun-lang/interpreter";
import { character, float } from "@pun-lang/interpreter/internal";
import {
  type Bounds,
  elementIn,
  holding,
  type Length,
  type Limit,
  mendedValue,
  textIn,
} from "../input/limits.js";
import { LARGEST_SIZE } from "../input/literals.js";
import type { Shape } from "../input/shape.js";
import type { Term } from "../input/text/grammar.js";
import type { Language } from "../input/text/language.js";
import { Derivation } from "./derivation.js";
import type { Drawer } from "./drawer.js";
import { evenly } from "./evenly.js";

/** This share of a range's draws is spread evenly over all of it. */
const EVEN_SHARE = 0.55;

/** A text takes one of these as its chance of repeating an earlier one of the input, as an id does. */
const ECHOES = [0, 0.1, 0.25, 0.7];

export class Limited {
  /** These texts are in the input already, by the id of their shape. */
  private texts: Value[][] = [];
  private echo = 0;

  constructor(private readonly drawer: Drawer) {}

  begin(): void {
    if (this.texts.length > 0) this.texts = [];
  }

  value(shape: Shape, limit: Limit, budget: number): Value {
    const { drawer } = this;
    if (limit.kind === "bounds")
      return shape.kind === "float" ? this.float(shape, limit) : this.integer(limit);
    const isText = elementIn(shape).kind === "character";
    const present = isText && drawer.random.chance(0.2) && drawer.present(shape);
    if (present) return mendedValue(present, shape);
    if (limit.kind === "language") return this.text(shape, limit.language, budget);
    const items = isText ? this.characters(shape, limit, budget) : this.elements(shape, limit, budget);
    return mendedValue(holding(shape, items), shape);
  }

  /** Draws a text of one term of a grammar, which may not keep the grammar's assertions. */
  derive(term: Term, room: number): Derivation {
    const derivation = new Derivation(this.drawer.random, this.drawer.text, room);
    derivation.add(term);
    return derivation;
  }

  private integer({ low, high }: Bounds): Int {
    const { random, integers } = this.drawer;
    const roll = random.fraction();
    const width = int.subtract(high, low);
    const usual = roll < 0.68 ? undefined : integers.draw();
    if (roll < EVEN_SHARE) return integers.note(evenly(random, low, high));
    if (usual !== undefined && low <= usual && usual <= high) return integers.note(usual);
    const offset =
      usual === undefined ? random.pick([0, 0, 0, 1]) : random.scaled(Math.min(1e6, Number(width)));
    const inward = offset > width ? 0 : offset;
    return integers.note(random.chance(0.5) ? int.add(low, inward) : int.subtract(high, inward));
  }

  private float(shape: Shape, bounds: Bounds): Value {
    const { random, floats } = this.drawer;
    const [low, high] = [Number(bounds.low), Number(bounds.high)];
    if (!random.chance(EVEN_SHARE)) return mendedValue(float(floats.within(low, high)), shape);
    const fraction = random.fraction() + random.fraction() / 2 ** 32;
    return mendedValue(float(floats.note(low * (1 - fraction) + high * fraction)), shape);
  }

  private text(shape: Shape, language: Language, budget: number): Value {
    const { random } = this.drawer;
    if (this.texts.length === 0) this.echo = random.pick(ECHOES);
    this.texts[shape.id] ??= [];
    const earlier = this.texts[shape.id];
    if (earlier.length > 0 && random.chance(this.echo)) return random.pick(earlier);
    const { grammar, least, most } = language;
    const room = Math.min(most, least + budget + 4 + random.scaled(32));
    let { codes, isSure } = this.derive(grammar.start, room);
    for (let tries = 0; tries < 3 && (codes.length < least || codes.length > most); tries++)
      ({ codes, isSure } = this.derive(grammar.start, codes.length < least ? 2 * room : room / 2));
    isSure &&= language.hasLength(codes);
    // Mending alone would fill a short text up with one character.
    for (let tries = least; !isSure && tries > 0 && codes.length < least; tries--)
      codes.push(...this.derive(grammar.start, room).codes);
    const value = textIn(shape, language, isSure ? codes : language.mended(codes));
    earlier.push(value);
    return value;
  }

  /** Draws how many elements a list has beyond its least. Only a list that cannot hold itself may pass its budget. */
  private extra({ recursive }: Shape, { least, most }: Length, affordable: number): number {
    const { random } = this.drawer;
    const width = most - least;
    if (width === 0) return 0;
    if (!recursive && width <= LARGEST_SIZE && random.chance(Math.min(0.1, 4 / width)))
      return random.chance(0.6) ? width : random.below(width + 1);
    if (affordable === 0 && !recursive) return random.below(Math.min(width, 2) + 1);
    return affordable < width ? affordable : random.below(width + 1);
  }

  private characters(shape: Shape, limit: Length, budget: number): Value[] {
    const { text } = this.drawer;
    const length = limit.least + this.extra(shape, limit, budget);
    const codes = length === 0 ? [] : text.string(length).slice();
    while (codes.length < limit.least) codes.push(text.character());
    return codes.map(character);
  }

  private elements(shape: Shape, limit: Length, budget: number): Value[] {
    const { drawer } = this;
    const { random } = drawer;
    const { least, keyOf, taken } = limit;
    const element = elementIn(shape);
    const cost = 1 + element.minSize;
    const share = element.grows ? 0.25 + 0.75 * random.fraction() : 1;
    const extra = this.extra(shape, limit, Math.floor((Math.max(0, budget) * share) / cost));
    const count = least + extra;
    let left = Math.max(0, budget - extra * cost);
    const items: Value[] = [];
    const keys = keyOf && new Set(taken);
    for (let tries = 3 * count + 8; tries > 0 && items.length < count; tries--) {
      const own = element.grows ? Math.min(left, random.below((2 * left) / (count - items.length) + 1)) : 0;
      const item = drawer.value(element, own);
      left -= own;
      if (!keys || keys.size < keys.add(keyOf(item)).size) items.push(item);
    }
    return items;
  }
}
