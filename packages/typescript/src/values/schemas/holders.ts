// What to try in the place of an object or a collection that was rejected as a whole, or for a part that cannot be mended.
import type { Overheard } from "@pun-lang/instrument";
import { type Choose, seeded, spelledBy } from "./choose.js";
import { comparedWith, type Hints, isDate } from "./hints.js";
import { isHolder, type Leaf, leavesOf, nameOf, type Path, partAt, withoutPart, withPart } from "./paths.js";
import { farScalars, lengthsNear, nearScalars, stepped } from "./scalars.js";

export interface Move {
  /** What has helped at a place is known by this, and is tried early the next time. */
  readonly label: string;
  make(): unknown;
  /** What it brings may have issues of its own, which are mended next. */
  readonly brings?: "parts" | "field" | "key";
}

/** This is what is known of the part that is being mended. */
export interface Site {
  readonly hints: Hints;
  readonly overheard: Overheard;
  /** This is the key of a part that could not be mended by itself. */
  readonly culprit: unknown;
  /** These fields may be present. */
  readonly fields: readonly string[];
  /** Makes a value of the type at a path inside the part. */
  fresh(path: Path, choose: Choose): unknown;
  /** Gives the choices for a value that replaces this one. */
  choices(old: unknown): Choose;
}

const MOST_LEAVES = 24;
const MOST_EDITS = 6;
const REDRAWS = 8;

const growing = (label: string, make: () => unknown): Move => ({ label, make, brings: "parts" });

function take<T>(items: Iterable<T>, most: number): T[] {
  const taken: T[] = [];
  for (const item of items) if (taken.push(item) === most) break;
  return taken;
}

/** Two texts are of one kind if both are dates, or neither is. */
export const kindOf = (value: unknown): string =>
  isDate(value) ? "date" : typeof value === "string" && /^\d+[-:]\d\d/.test(value) ? "time" : typeof value;

const byOrder = (a: unknown, b: unknown): number =>
  Number((a as string) > (b as string)) - Number((a as string) < (b as string));

/** Makes the values rise, each above the last. */
function ascending(holder: unknown, group: readonly Leaf[], step = 1): unknown {
  const values = group.map(({ value }) => value).sort(byOrder);
  for (let at = 1; at < values.length; at++)
    if (byOrder(values[at], values[at - 1]) <= 0)
      values[at] = stepped(values[at - 1], typeof values[at] === "number" ? step : 1);
  return group.reduce((whole, { path }, at) => withPart(whole, path, values[at]), holder);
}

/** These serve the rules that tie parts together: an order, an equality, a sum, or that all differ. */
function* ties(holder: unknown, site: Site): Generator<Move> {
  const leaves = leavesOf(holder, MOST_LEAVES);
  const put = (label: string, { path }: Leaf, make: () => unknown): Move => ({
    label: `${label} ${nameOf(path)}`,
    make: () => withPart(holder, path, make()),
  });
  const groups = new Map<string, Leaf[]>();
  for (const leaf of leaves) {
    const { path, value } = leaf;
    const isListed = path.some((key) => typeof key === "number");
    const place = isListed ? path.map((key) => (typeof key === "number" ? "" : key)) : path.slice(0, -1);
    const key = `${kindOf(value)} ${isListed} ${nameOf(place)}`;
    groups.set(key, [...(groups.get(key) ?? []), leaf]);
  }
  for (const group of groups.values())
    for (const [at, second] of group.entries())
      for (const first of group.slice(Math.max(0, at - 3), at).reverse()) {
        const name = nameOf(first.path);
        yield {
          label: `order ${name} ${nameOf(second.path)}`,
          make: () => ascending(holder, [first, second]),
        };
        yield put(`copy ${name}`, second, () => first.value);
        yield {
          label: `order ${nameOf(second.path)} ${name}`,
          make: () => ascending(holder, [second, first]),
        };
      }
  for (const [key, group] of groups) {
    if (group.length < 2) continue;
    const [first, second, ...rest] = group;
    // A value that lies between two others is often declared before or after them.
    const orders = group.length > 2 ? [group, [first, ...rest, second], [second, first, ...rest]] : [group];
    for (const [at, order] of orders.entries())
      for (const step of [1, 0.125])
        yield { label: `order ${key} ${at} ${step}`, make: () => ascending(holder, order, step) };
  }
  for (const leaf of leaves) {
    for (const [at, other] of comparedWith(leaf.value, site.overheard).slice(0, 2).entries())
      yield put(`compared ${at}`, leaf, () => other);
    yield* [1, -1].map((steps) => put(`step ${steps}`, leaf, () => stepped(leaf.value, steps)));
  }
  for (const leaf of leaves)
    for (const [at, edit] of take(
      nearScalars(leaf.value, site.hints, () => site.choices(leaf.value)),
      MOST_EDITS,
    ).entries())
      yield put(`hinted ${at}`, leaf, () => edit);
  for (const leaf of leaves.slice(0, MOST_EDITS))
    for (const [label, make] of farScalars(leaf.value, site.hints, () => site.choices(leaf.value)))
      yield put(label, leaf, make);
}

function* listMoves(items: readonly unknown[], site: Site): Generator<Move> {
  const resized = (length: number): unknown[] =>
    Array.from({ length }, (_, at) => (at < items.length ? items[at] : site.fresh([at], site.choices(""))));
  if (site.culprit === undefined)
    for (const length of lengthsNear(items.length, site.hints))
      yield growing(`length ${length}`, () => resized(length));
  if (items.length === 0) yield growing("one", () => resized(1));
}

function* recordMoves(record: Record<string, unknown>, site: Site): Generator<Move> {
  const { culprit, hints, fields } = site;
  const entries = Object.entries(record);
  if (typeof culprit === "string" && !fields.includes(culprit)) {
    const renamed = (name: unknown): unknown =>
      Object.fromEntries(entries.map(([key, value]) => [key === culprit ? name : key, value]));
    const choose = (): Choose => site.choices(culprit);
    for (const [at, name] of take(nearScalars(culprit, hints, choose), MOST_EDITS).entries())
      yield { label: `rename ${at}`, make: () => renamed(name), brings: "key" };
  }
  if (fields.length === 0 && culprit === undefined)
    for (const length of new Set([...lengthsNear(entries.length, hints), entries.length + 1])) {
      const entryAt = (at: number): [string, unknown] => {
        const key = "a".repeat(at + 1);
        return entries[at] ?? [key, site.fresh([key], site.choices(""))];
      };
      yield growing(`size ${length}`, () =>
        Object.fromEntries(Array.from({ length }, (_, at) => entryAt(at))),
      );
    }
  for (const name of fields)
    if (partAt(record, [name]) === undefined || record[name] === null)
      for (const text of ["", "a"]) {
        const make = (): unknown => withPart(record, [name], site.fresh([name], spelledBy(text)));
        yield { label: `add ${name} ${text}`, make, brings: "field" };
      }
}

/** The moves come in the order in which they are tried. */
export function* holderMoves(value: unknown, site: Site): Generator<Move> {
  if (value instanceof Set || value instanceof Map) {
    const rebuilt = (items: unknown): unknown =>
      value instanceof Set
        ? new Set(items as unknown[])
        : new Map([...(items as unknown[])].filter(Array.isArray) as [unknown, unknown][]);
    // New members must differ, or they would be one.
    const varied: Site = { ...site, fresh: (path) => site.fresh(path, seeded(nameOf(path))) };
    for (const move of holderMoves([...value], varied))
      yield { label: move.label, make: () => rebuilt(move.make()) };
    return;
  }
  if (!isHolder(value)) return;
  yield* Array.isArray(value) ? listMoves(value, site) : recordMoves(value, site);
  const isField = site.fields.includes(site.culprit as string);
  if (site.culprit !== undefined && !isField)
    yield { label: "drop", make: () => withoutPart(value, site.culprit) };
  const moves = ties(value, site);
  yield* take(moves, 4 * MOST_LEAVES);
  const keys = Array.isArray(value) ? [...value.keys()] : Object.keys(value);
  for (const key of keys.slice(0, MOST_LEAVES))
    yield { label: `drop ${key}`, make: () => withoutPart(value, key) };
  for (let round = 0; round < REDRAWS; round++) {
    const scalars = (): unknown[] =>
      leavesOf(value, MOST_LEAVES)
        .filter((leaf) => Object(leaf.value) !== leaf.value)
        .map((leaf) => String(leaf.value));
    const choose = (): Choose => seeded(`${round} ${scalars()}`);
    yield growing(`redraw ${round}`, () => site.fresh([], choose()));
  }
  yield* moves;
}
