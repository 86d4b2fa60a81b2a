// The easy way through an ordering is to make all of a value's integers rise in small steps. Then no key fits
// between two of a tree's, and a key that is paired with the tree always lies beyond its last.
import { int } from "@pun-lang/interpreter";
import type { Anatomy, Input, Part } from "../anatomy.js";
import type { Random } from "../random.js";
import type { Subject } from "../subject.js";
import { Drawer } from "../values/drawer.js";
import type { Condition } from "./condition.js";

const SPREAD_SHARE = 0.3;
const REDRAW_SHARE = 0.85;
const MOST_REDRAWN = 8;

/** The integers, lists and trees that stand side by side in tuples and records. */
function components({ parts }: Anatomy): Part[] {
  const found: Part[] = [];
  for (let at = 0; at < parts.length; ) {
    const part = parts[at];
    const whole = part.shape.recursive || part.shape.kind === "integer";
    if (whole && part.parent) found.push(part);
    at = whole ? part.end : at + 1;
  }
  return found;
}

/** Spreads the integers out and draws components again, wherever the condition allows. */
export function stir(condition: Condition, subject: Subject, start: Anatomy, random: Random): Anatomy {
  if (!start.whole) return start;
  let best = start;
  const attempt = (input: Input): void => {
    const next = subject.anatomy(input);
    if (next.whole && next.size >= 0.9 * start.size && condition.holds(input)) best = next;
  };
  if (best.integers.length > 2 && random.chance(SPREAD_SHARE))
    attempt(best.mapIntegers((one) => int.multiply(one, 2)));
  for (let at = 0; at < MOST_REDRAWN; at++) {
    const part = components(best).at(at);
    if (part === undefined) break;
    if (!random.chance(REDRAW_SHARE)) continue;
    const drawer = new Drawer(subject, random);
    drawer.begin(best.size, best.integers.length > 2 ? best.integers : []);
    const neighbour = part.shape.kind === "integer" && best.integers.length > 2 && random.chance(0.5);
    const value = neighbour
      ? int.add(random.pick(best.integers), random.pick([-1, 1]))
      : drawer.value(part.shape, part.size - part.shape.minSize);
    attempt(best.with(part, value));
  }
  return best;
}
