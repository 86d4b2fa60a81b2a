// Types under inference, and the operations of Hindley-Milner on them, with levels for generalisation.
import { CHAR, CHAR_TYPE, FLOAT, LIST, type Type, type TypeWith, variable } from "../type.js";

export interface Unknown {
  readonly kind: "unknown";
  link: Working | undefined;
  /** How many `let`s deep the oldest variable is whose type mentions this. Level 0 is never generalised. */
  level: number;
  /** The name of a signature's type variable. Such an unknown equals only itself. */
  readonly rigid: string | undefined;
  /** Set for the type of an operand. It is never generalised, and becomes `integer` unless something decides it. */
  needs: Need | undefined;
}

/** Integers and floats have arithmetic. They, characters and strings have an order. */
export type Need = "arithmetic" | "order";

export type Working = TypeWith<Unknown>;

/** Polymorphism can double a type at each step, so every walk over a type is bounded. */
const MAX_TYPE_SIZE = 20_000;

/** Each use of a name copies its type. Past an ordinary size, the copies draw on one allowance. */
const ORDINARY_SIZE = 100;
const MAX_COPIED_PARTS = 2_000_000;

export class TypeTooLarge extends Error {}

export class Allowance {
  private spent = 0;

  spend(): void {
    if (++this.spent <= MAX_COPIED_PARTS) return;
    throw new TypeTooLarge(
      `The large types that this file uses have more than ${MAX_COPIED_PARTS.toLocaleString("en")} parts in all`,
    );
  }
}

function sizeGuard(allowance?: Allowance): () => void {
  let parts = 0;
  return () => {
    if (++parts > ORDINARY_SIZE) allowance?.spend();
    if (parts > MAX_TYPE_SIZE) {
      throw new TypeTooLarge(`A type here has more than ${MAX_TYPE_SIZE.toLocaleString("en")} parts`);
    }
  };
}

export const unknown = (level: number, rigid?: string): Unknown => ({
  kind: "unknown",
  link: undefined,
  level,
  rigid,
  needs: undefined,
});

/** Follows links to what the type is now known to be. */
export function prune(type: Working): Working {
  let end = type;
  while (end.kind === "unknown" && end.link) end = end.link;
  for (let step = type; step.kind === "unknown" && step.link; ) {
    const next: Working = step.link;
    step.link = end;
    step = next;
  }
  return end;
}

/** Whether any type at all would still fit. */
export const isFree = (type: Working): boolean =>
  type.kind === "unknown" && type.rigid === undefined && type.needs === undefined;

export function forEachPart(whole: Working, visit: (part: Working) => void): void {
  const count = sizeGuard();
  const pending = [whole];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const type = prune(next);
    count();
    visit(type);
    if (type.kind === "function") pending.push(type.to, type.from);
    if (type.kind === "data") for (const arg of type.args) pending.push(arg);
  }
}

type Leaf = Extract<Working, { kind: "variable" | "unknown" }>;

function mapLeaves<New>(
  whole: Working,
  replace: (leaf: Leaf) => TypeWith<New>,
  allowance?: Allowance,
): TypeWith<New> {
  const count = sizeGuard(allowance);
  const map = (part: Working): TypeWith<New> => {
    const type = prune(part);
    count();
    if (type.kind === "function") return { kind: "function", from: map(type.from), to: map(type.to) };
    if (type.kind === "data") return { kind: "data", data: type.data, args: type.args.map(map) };
    return type.kind === "integer" || type.kind === "boolean" ? type : replace(type);
  };
  return map(whole);
}

export function substitute(type: Working, replace: (id: number) => Working, allowance?: Allowance): Working {
  return mapLeaves<Unknown>(type, (leaf) => (leaf.kind === "variable" ? replace(leaf.id) : leaf), allowance);
}

export function memoised<Key, Value>(make: (key: Key, index: number) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>();
  return (key) => {
    const value = made.get(key) ?? make(key, made.size);
    made.set(key, value);
    return value;
  };
}

export function instantiate(type: Working, level: number, allowance?: Allowance): Working {
  return substitute(
    type,
    memoised(() => unknown(level)),
    allowance,
  );
}

/** Turns each unknown that no variable outside this level mentions into a type variable. */
export function generalise(type: Working, level: number, freshId: () => number): void {
  forEachPart(type, (part) => {
    if (part.kind !== "unknown" || part.level <= level) return;
    if (part.needs) part.level = level;
    else part.link = variable(freshId());
  });
}

/** The finished type. What is still unknown becomes `open` if that is given, and a variable if not. */
export function finish(type: Working, open?: Type): Type {
  const rename = memoised((_: number | Unknown, index) => variable(index));
  return mapLeaves<never>(type, (leaf) =>
    leaf.kind === "variable" ? rename(leaf.id) : (open ?? rename(leaf)),
  );
}

/** As `finish`, but keeps the numbers of type variables, which in a field stand for parameters. */
export function finishField(type: Working, open: Type): Type {
  return mapLeaves<never>(type, (leaf) => (leaf.kind === "variable" ? leaf : open));
}

export type Clash = "different" | "infinite" | "rigid";

/** Passes a need on to an unknown, or checks that a known type meets it. */
function meet(need: Need, type: Working): Clash | undefined {
  if (type.kind === "unknown") {
    if (type.rigid !== undefined) return "rigid";
    if (type.needs !== "arithmetic") type.needs = need;
    return undefined;
  }
  if (type.kind === "integer" || (type.kind === "data" && type.data === FLOAT)) return undefined;
  if (need === "arithmetic" || type.kind !== "data") return "different";
  if (type.data === LIST) return unify(type.args[0], CHAR_TYPE);
  return type.data === CHAR ? undefined : "different";
}

function link(target: Unknown, type: Working): Clash | undefined {
  let clash = target.needs && meet(target.needs, type);
  if (clash) return clash;
  forEachPart(type, (part) => {
    if (part.kind !== "unknown") return;
    if (part === target) clash = "infinite";
    else if (part.rigid === undefined) part.level = Math.min(part.level, target.level);
    else if (part.level > target.level) clash = "rigid";
  });
  if (clash === undefined) target.link = type;
  return clash;
}

/** Makes two types equal, or says why they cannot be. */
export function unify(first: Working, second: Working): Clash | undefined {
  const count = sizeGuard();
  const pending = [[first, second]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [a, b] = pair.map(prune);
    count();
    if (a === b) continue;
    if (a.kind === "unknown" || b.kind === "unknown") {
      const [target, type] = a.kind === "unknown" && a.rigid === undefined ? [a, b] : [b, a];
      const clash = target.kind === "unknown" && target.rigid === undefined ? link(target, type) : "rigid";
      if (clash) return clash;
    } else if (a.kind === "function" && b.kind === "function") {
      pending.push([a.to, b.to], [a.from, b.from]);
    } else if (a.kind === "data" && b.kind === "data" && a.data === b.data) {
      for (const [index, arg] of a.args.entries()) pending.push([arg, b.args[index]]);
    } else if (a.kind !== b.kind || a.kind === "data") {
      return "different";
    }
  }
  return undefined;
}
