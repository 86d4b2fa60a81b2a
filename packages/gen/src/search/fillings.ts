// Chooses which list of an input a bulk trial makes long, and with what elements.
import type { Value } from "@pun-lang/interpreter";
import { Drawer } from "../draw/drawer.js";
import { SmallValues } from "../draw/small.js";
import type { Anatomy, Part } from "../input/anatomy.js";
import { counting, elementsOf, listsIn } from "../input/long-lists.js";
import { Random } from "../input/random.js";
import type { Problem } from "../problem.js";

export const FIRST_RUNG = 2 ** 8;

/**
 * In one input of so many, the list counts up or down instead of repeating itself. Such a list has no short form to be shrunk
 * and stored in, so it is kept to a length.
 */
const COUNTING_PERIOD = 4;
const MOST_COUNTED = 2 ** 10 + 1;

interface Lengths {
  readonly least: number;
  readonly most: number;
}

/** A filling is a list of an input, with the elements that it is to go round, and the lengths that it may have. */
export interface Filling extends Lengths {
  readonly list: Part;
  readonly elements: readonly Value[];
  readonly place: string;
}

/** Lists of different inputs have the same place if they are the same field within the same parameter. */
const placeOf = ({ parameter, parent, slot }: Part): string => `${parameter} ${parent?.shape.id} ${slot}`;

/** Gives the least and the greatest length that a list may have. */
function lengthsOf({ parent }: Part): Lengths {
  const limit = parent?.shape.limit;
  if (limit?.kind === "length") return limit;
  if (limit?.kind !== "language") return { least: 0, most: Number.POSITIVE_INFINITY };
  const { least, most, grammar, isSlow } = limit.language;
  // Reading a text with a backreference takes quadratic time.
  return { least, most: isSlow ? 0 : Math.min(most, grammar.start.longest) };
}

export class Fillings {
  private readonly drawer: Drawer;
  private readonly small: SmallValues;
  private count = 0;

  constructor(problem: Problem, seed: string) {
    this.drawer = new Drawer(problem, new Random(`${seed} bulk`));
    this.small = new SmallValues(problem);
  }

  /** It prefers a list whose place is not among those that have been `met`. */
  next(from: Anatomy, met: ReadonlySet<unknown>): Filling | undefined {
    const lists = listsIn(from).filter((one) => one.shape.grows && lengthsOf(one).most >= FIRST_RUNG - 1);
    const counted = ++this.count % COUNTING_PERIOD === 0 ? this.counted(from, lists) : undefined;
    return (
      counted ?? this.repeated(lists.find((one) => !met.has(placeOf(one))) ?? this.drawer.random.pick(lists))
    );
  }

  private repeated(list: Part | undefined): Filling | undefined {
    const { drawer } = this;
    if (list === undefined) return undefined;
    drawer.begin(1);
    const own = elementsOf(list).slice(0, drawer.random.pick([1, 1, 8]));
    const elements = own.length > 0 ? own : [drawer.value(list.shape.variants[1].fields[0], 0)];
    const { least, most } = lengthsOf(list);
    return { list, elements, place: placeOf(list), least, most };
  }

  /** The list counts on from its own first element, or from the simplest if that one is too large. */
  private counted(from: Anatomy, lists: readonly Part[]): Filling | undefined {
    const list: Part | undefined = this.drawer.random.pick(lists.filter(({ shape }) => !shape.isString));
    if (list === undefined) return undefined;
    const { least, most } = lengthsOf(list);
    const step = (-1) ** (this.count / COUNTING_PERIOD + 1);
    const elements = [...elementsOf(list).slice(0, 1), this.small.least(list.shape.variants[1].fields[0])]
      .map((first) => counting(from, list, first, step, Math.min(most, MOST_COUNTED)))
      .find(({ length }) => length > Math.max(least, FIRST_RUNG));
    // Code may be slow on distinct elements alone, so such a list has a place of its own.
    return elements && { list, elements, place: `${placeOf(list)} counting`, least, most: elements.length };
  }
}
