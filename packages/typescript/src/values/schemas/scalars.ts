// What to try in the place of a text, a number or a date that was rejected.
import { type Choose, plainly } from "./choose.js";
import { FORMATS, formatsNamed } from "./formats.js";
import { type Hints, isDate } from "./hints.js";
import { matches, matchOf } from "./matches.js";

export const DAY = 86_400_000;
const MOST_TEXTS = 8;
const PLAIN = /^([a-z]+(_[a-z]+)*)?$|\s/;
const MOST_NUMBERS = 24;
export const MOST_LENGTH = 10_000;

/** A quantity is a number, a bigint or a date. */
export const amountOf = (value: unknown): number | undefined =>
  typeof value === "number" || typeof value === "bigint" || isDate(value) ? Number(value) : undefined;

/** Gives a quantity of the same type as another. */
export function like(model: unknown, amount: number): unknown {
  if (typeof model === "bigint") return BigInt(Number.isFinite(amount) ? Math.round(amount) : 0);
  return isDate(model) ? new Date(amount) : amount + 0;
}

/** Gives a value that sorts so many steps after this one, and is likely to keep its format. */
export function stepped(value: unknown, steps: number): unknown {
  if (typeof value === "boolean") return !value;
  if (typeof value === "bigint") return value + BigInt(steps);
  const amount = amountOf(value);
  if (amount !== undefined) return like(value, amount + steps * (isDate(value) ? DAY : 1));
  if (typeof value !== "string") return value;
  const day = /^\d{4}-\d\d-\d\d/.test(value) ? Date.parse(value.slice(0, 10)) : Number.NaN;
  if (!Number.isNaN(day)) return new Date(day + steps * DAY).toISOString().slice(0, 10) + value.slice(10);
  const at = value.search(steps > 0 ? /[0-8a-yA-Y][^0-8a-yA-Y]*$/ : /[1-9b-zB-Z][^1-9b-zB-Z]*$/);
  if (at < 0) return `${value}a`;
  return value.slice(0, at) + String.fromCharCode(value.charCodeAt(at) + steps) + value.slice(at + 1);
}

/** Gives the lengths that the hints may ask for, the nearest first. */
export function lengthsNear(length: number, { numbers }: Hints): number[] {
  const hinted = [...numbers]
    .map(Number)
    .filter((one) => Number.isInteger(one) && one >= 0 && one <= MOST_LENGTH);
  const nearest = hinted.sort((a, b) => Math.abs(a - length) - Math.abs(b - length)).slice(0, 4);
  return [...new Set([...nearest, ...nearest.flatMap((one) => [one + 1, one - 1])])].filter(
    (one) => one >= 0 && one !== length,
  );
}

/** A prefix that ends in punctuation replaces the text's own, as one scheme of a URL does another. */
function prefixed(prefix: string, text: string): string {
  const [end] = /\W+$/.exec(prefix) ?? [];
  return prefix + (end && text.includes(end) ? text.slice(text.indexOf(end) + end.length) : text);
}

function suffixed(text: string, suffix: string): string {
  const [start] = /^\W+/.exec(suffix) ?? [];
  return (start && text.includes(start) ? text.slice(0, text.lastIndexOf(start)) : text) + suffix;
}

function* nearText(text: string, hints: Hints, choose: () => Choose): Generator<string> {
  for (const format of formatsNamed(hints.words)) if (!matches(format, text)) yield matchOf(format, choose());
  for (const pattern of hints.patterns.values()) {
    if (matches(pattern, text)) continue;
    const [match, plain] = [matchOf(pattern, choose()), matchOf(pattern, plainly)];
    const joined = /^\^.*\$$/s.test(pattern.source)
      ? []
      : [text + match, prefixed(plain, text), suffixed(text, plain), match + text];
    yield* [...joined, match].filter((one) => matches(pattern, one));
  }

  for (const length of lengthsNear(text.length, hints)) {
    if (length < text.length) yield [...text].slice(0, length).join("");
    else yield* [text.padEnd(length, text.at(-1) ?? "a"), text.padStart(length, text[0] ?? "0")];
  }
  const texts = [...hints.texts];
  const first = texts.length > 1 ? choose()(0, texts.length - 1) : 0;
  for (const hint of [...texts.slice(first), ...texts.slice(0, first)].slice(0, MOST_TEXTS))
    yield* [prefixed(hint, text), suffixed(text, hint), hint];
  // The bounds may be those of the number that the text is turned into.
  if (Number.isFinite(Number(text)))
    yield* nearQuantity(0, Number(text), hints).slice(0, MOST_TEXTS).map(String);
}

/** The nearest come first, so a value beyond a bound is clamped to it. */
function nearQuantity(value: unknown, amount: number, { numbers }: Hints): unknown[] {
  const hinted = [...numbers].map(Number).filter((one) => Number.isFinite(one) && one !== amount);
  const bounds = [...hinted, amount].flatMap((one) => [one, one + 1, one - 1]);
  const multiples = [1, ...hinted.filter((one) => one > 0)].flatMap((unit) =>
    [Math.floor, Math.ceil].map((round) => Number((round(amount / unit) * unit).toPrecision(15))),
  );
  const middles = hinted.flatMap((one) => [one + 0.5, one - 0.5, (one + amount) / 2, one + 0.01]);
  const nearest = (all: number[]): number[] =>
    [...new Set(all)].sort((a, b) => Math.abs(a - amount) - Math.abs(b - amount) || b - a);
  const amounts = [
    ...nearest([...bounds, ...multiples]).slice(0, MOST_NUMBERS),
    ...nearest(middles).slice(0, 8),
  ];
  const exact = typeof value === "bigint" ? [...numbers].filter((one) => typeof one === "bigint") : [];
  return [...exact, ...amounts.map((one) => like(value, one))];
}

/** These are what the hints suggest. `choose` gives the choices for one text. */
export function nearScalars(value: unknown, hints: Hints, choose: () => Choose): Iterable<unknown> {
  if (typeof value === "string") return nearText(value, hints, choose);
  const amount = amountOf(value);
  return amount === undefined
    ? typeof value === "boolean"
      ? [!value]
      : []
    : nearQuantity(value, amount, hints);
}

const AMOUNTS = [1, 0, -1, 2, 3, 5, 10, 18, 50, 100, 1000, 2000, 1e4, 1e6, 1e9, 2e12, 0.5, -10, -1000];
const YEARS = [2000, 2100, 1970, 1900, 2025, 2050];

/** These are tried when no hint has helped, each under a label. */
export function farScalars(value: unknown, hints: Hints, choose: () => Choose): [string, () => unknown][] {
  if (isDate(value)) return YEARS.map((year) => [`${year}`, () => new Date(Date.UTC(year, 0))]);
  if (amountOf(value) !== undefined) return AMOUNTS.map((amount) => [`${amount}`, () => like(value, amount)]);
  if (typeof value !== "string") return [];
  const labelled = (label: string, make: () => unknown): [string, () => unknown] => [label, make];
  return [
    labelled("trimmed", () => value.trim()),
    labelled("lower", () => value.toLowerCase()),
    labelled("upper", () => value.toUpperCase()),
    ...[...FORMATS].map(([names, format]) => labelled(names, () => matchOf(format, choose()))),
    ...YEARS.map((year) => labelled(`${year}`, () => value.replace(/^\d{4}(?=-)/, `${year}`))),
    ...[...hints.faint]
      .slice(0, 2 * MOST_TEXTS)
      .flatMap((hint) => [
        labelled(`${hint}…`, () => hint + value),
        labelled(`…${hint}`, () => value + hint),
      ]),
    // A library's literals are mostly plain words, and the user's rules run after the library's.
    ...[...hints.written]
      .reverse()
      .sort((a, b) => Number(PLAIN.test(a)) - Number(PLAIN.test(b)))
      .slice(0, 3 * MOST_TEXTS)
      .flatMap((hint) => [
        labelled(`${hint}…`, () => prefixed(hint, value)),
        labelled(`…${hint}`, () => suffixed(value, hint)),
      ]),
  ];
}
