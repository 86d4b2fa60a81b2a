// TypeScript takes any text for `${number}` that JavaScript reads as a finite number.
import { construct } from "@pun-lang/interpreter";
import { type Builder, type Codec, constant } from "./codec.js";
import { primitiveIn, primitiveRecipe } from "./recipe.js";

const inBase =
  (prefix: string, base: number) =>
  (value: number): string =>
    prefix + value.toString(base);

const withZero = (value: number): string => String(value).replace(/^-?\d+$/, "$&.") + 0;

/** The first is how JavaScript itself writes a number. */
const SPELLINGS: readonly ((value: number) => string)[] = [
  String,
  withZero,
  (value) => String(value).replace(/\d/, "0$&"),
  (value) => `+${value}`,
  (value) => value.toExponential().replace("+", ""),
  (value) => value.toExponential().toUpperCase(),
  (value) => String(value).replace(/^(-?)0\./, "$1."),
  (value) => `${value}.`,
  (value) => value.toFixed(2),
  (value) => `-${Math.abs(value)}`,
  inBase("0x", 16),
  (value) => inBase("0x", 16)(value).toUpperCase(),
  inBase("0o", 8),
  inBase("0b", 2),
  (value) => ` ${value}`,
  (value) => `${value} `,
  (value) => `${value}\n`,
  () => " ",
];

/** An unusual spelling adds this to a size, so that the simplest inputs are mostly plain. */
const SPELLING_COST = 4;

/** A number that has no such spelling is written as usual. */
function spelt(value: number, spelling: number): string {
  const text = SPELLINGS[spelling](value);
  return Number(text) === value ? text : String(value);
}

/** A text is a number and a spelling, so it is searched as a number is, and shrinks to the usual spelling. */
export function numerals(builder: Builder, number: Codec): Codec {
  const forms = SPELLINGS.map((_, at) => constant(at));
  const spelling = builder.data(
    () => forms,
    (form) => (form === forms[0] ? 0 : SPELLING_COST),
  );
  // Most inputs have only the usual spelling, so that a text with many numbers is often plain.
  builder.draws.set(spelling.shape, ({ random, swarm }) => {
    const { variants } = spelling.shape;
    return construct((swarm !== 0 && random.chance(0.7) ? random.pick(variants) : variants[0]).tag);
  });
  return builder.data(() => [
    {
      fields: [number, spelling],
      build: ([value, at]) => spelt(value as number, at as number),
      write: ([value, at]) => spelt(primitiveIn(value) as number, at as number),
      parse(text) {
        const value = typeof text === "string" ? Number(text) + 0 : Number.NaN;
        const at = Number.isFinite(value) ? SPELLINGS.findIndex((_, one) => spelt(value, one) === text) : -1;
        return at < 0 ? undefined : [primitiveRecipe(value), at];
      },
    },
  ]);
}
