// Passes that change the characters and the floats of an input.
import { int } from "@pun-lang/interpreter";
import { character, float, numberIn } from "@pun-lang/interpreter/internal";
import type { Anatomy, Part } from "../input/anatomy.js";
import { isSurrogate, LAST_SURROGATE, PRINTABLE, rankOf } from "../input/code-points.js";
import { compareFloats, fromUnits, inUnits, ordinalOf, placesOf, stepped } from "../input/doubles.js";
import type { Input } from "../input/measure.js";
import { lower } from "./integers.js";
import type { Shrinking } from "./state.js";

/** Floats this many places apart or fewer are moved together. */
const NEIGHBOURS = 4;

/** Pairs of floats, and scans, are tried only in an input that has at most this many. */
const FEW_FLOATS = 6;
const SCANNED_PLACES = 3;
const SCANNED_UNITS = 200;

/** A double has at most this many significant digits. */
const DIGITS = 17;

const boxed = ({ shape }: Part, value: number): Part["value"] =>
  (shape.kind === "float" ? float : character)(value);

/** Gives `work` each part of a kind with a way to change it: first together with its equals, and then alone. */
function eachScalar(
  state: Shrinking,
  kind: "character" | "float",
  work: (present: () => number, build: (value: number) => Input) => void,
): void {
  for (let index = 0; index < state.best.parts.length; index++) {
    if (state.best.parts[index].shape.kind !== kind) continue;
    const present = (): number => numberIn(state.best.parts[index].value);
    if (Object.is(present(), kind === "float" ? 0 : PRINTABLE[0])) continue;
    const equals = state.best.parts.filter(
      ({ shape, value }) => shape.kind === kind && numberIn(value) === present(),
    );
    const together = new Set(equals.map((part) => part.index));
    if (together.size > 1 && equals[0].index === index)
      work(present, (value) =>
        state.best.map((part, old) => (together.has(part.index) ? boxed(part, value) : old)),
      );
    work(present, (value) => state.best.with(state.best.parts[index], boxed(state.best.parts[index], value)));
  }
}

function mapCharacters(from: Anatomy, change: (code: number) => number): Input {
  return from.map(({ shape }, value) =>
    shape.kind === "character" ? character(change(numberIn(value))) : value,
  );
}

/** Gives the characters the letters a, b, c and so on: all one, by first appearance, or in order of code. */
export function reletter(state: Shrinking): void {
  const from = state.best;
  const codes = [
    ...new Set(
      from.parts.flatMap(({ shape, value }) => (shape.kind === "character" ? [numberIn(value)] : [])),
    ),
  ];
  if (codes.length === 0) return;
  const lettered = (order: readonly number[]): Input =>
    mapCharacters(from, (code) => PRINTABLE[order.indexOf(code)] ?? code);
  state.first([
    mapCharacters(from, () => PRINTABLE[0]),
    lettered(codes),
    lettered(codes.toSorted((a, b) => a - b)),
  ]);
}

export function lowerCharacters(state: Shrinking): void {
  eachScalar(state, "character", (present, build) => {
    const simpler = PRINTABLE.slice(0, rankOf(present()));
    if (simpler.some((code) => state.attempt(build(code))) || simpler.length < PRINTABLE.length) return;
    // Control characters differ too much for bisection, which takes over beyond them.
    for (let code = 0; code < Math.min(present(), 32); code++) if (state.attempt(build(code))) return;
    lower(
      state,
      present(),
      (code) => build(isSurrogate(Number(code)) ? LAST_SURROGATE + 1 : Math.abs(Number(code))),
      0,
    );
  });
}

export function lowerFloats(state: Shrinking): void {
  eachScalar(state, "float", (present, build) => {
    const start = present();
    if ([0, -0, 1, -1].some((value) => state.attempt(build(value))) || !Number.isFinite(start)) return;
    const all = placesOf(start);
    for (
      let places = 0;
      places < all;
      places = places < 3 ? places + 1 : Math.max(places + 1, all - DIGITS)
    ) {
      const units = inUnits(start, places);
      const rounded = [units, units + (start < 0 ? -1n : 1n)].map((one) => fromUnits(one, places));
      if (rounded.some((value) => state.attempt(build(value)))) break;
    }
    const places = placesOf(present());
    lower(state, int.of(inUnits(present(), places)), (units) => build(fromUnits(units, places)));
  });
}

/** Gives one float the simplest values, and moves a later one so as to keep their difference, sum, ratio or product. */
export function linkFloats(state: Shrinking): void {
  const floatsOf = ({ parts }: Anatomy): Part[] => parts.filter(({ shape }) => shape.kind === "float");
  if (floatsOf(state.best).length > FEW_FLOATS) return;
  state.eachPart(function* (lead, from) {
    if (lead.shape.kind !== "float") return;
    const a = numberIn(lead.value);
    for (const simple of [0, 1].filter((value) => compareFloats(value, a) < 0)) {
      for (const partner of floatsOf(from).filter(({ index }) => index > lead.index)) {
        const b = numberIn(partner.value);
        for (const moved of [b - a + simple, b + a - simple, (b / a) * simple, (b * a) / simple])
          yield from.map((part, value) =>
            part === lead ? float(simple) : part === partner ? float(moved) : value,
          );
      }
    }
  });
}

/** Rounding fails for scattered values, which bisection misses. So the short decimals are tried in turn. */
export function scanFloats(state: Shrinking): void {
  if (state.best.parts.filter(({ shape }) => shape.kind === "float").length > FEW_FLOATS) return;
  eachScalar(state, "float", (present, build) => {
    for (let places = 0; places <= SCANNED_PLACES; places++) {
      for (let units = 1; units <= SCANNED_UNITS; units++) {
        const value = fromUnits(units, places);
        if (compareFloats(value, present()) >= 0) break;
        if (state.attempt(build(value)) || state.attempt(build(-value))) return;
      }
    }
  });
}

/** Rounding goes wrong between neighbouring floats, and moving one alone would part them. */
export function moveNeighbours(state: Shrinking): void {
  state.eachPart(function* (part, from) {
    if (part.shape.kind !== "float") return;
    const distance = (other: Part): number =>
      other.shape === part.shape
        ? Number(int.subtract(ordinalOf(numberIn(other.value)), ordinalOf(numberIn(part.value))))
        : Number.POSITIVE_INFINITY;
    const isNear = (other: Part): boolean => Math.abs(distance(other)) <= NEIGHBOURS;
    if (!from.parts.some((other) => isNear(other) && distance(other) !== 0)) return;
    for (const anchor of [0, 1, -1, Math.trunc(numberIn(part.value))])
      yield from.map((other, value) => (isNear(other) ? float(stepped(anchor, distance(other))) : value));
  });
}
