// A typed array may be a view into a larger buffer, as `subarray` gives. Code that reads its `buffer` often forgets that.
import { construct } from "@pun-lang/interpreter";
import type { BinaryName } from "../schema.js";
import { binaryOf, type Items } from "./binary.js";
import type { Builder, Codec, Form } from "./codec.js";
import { primitiveRecipe, type Recipe, tagged } from "./recipe.js";

/** The buffer has so many elements before and after the view. The simplest has none. */
const MARGINS = [
  [0, 0],
  [1, 0],
  [0, 1],
  [8, 3],
];

const VIEW_SHARE = 0.15;

/** A view counts as so many more elements, so that the simplest inputs are mostly plain. */
const VIEW_COST = 2;

const VIEW = tagged("view");

/** `whole` makes the arrays that fill their buffers. The recipe of such an array stays as that writes it. */
export function withViews(builder: Builder, name: BinaryName, whole: Codec): Codec {
  // A small `Buffer` is a view into Node's pool already.
  if (name === "Buffer" || name === "ArrayBuffer") return whole;
  // The simplest arrays hold zeros, so the margins do not.
  const filler = name.startsWith("Big") ? 1n : 1;
  const forms = MARGINS.map((counts): Form => {
    const sides = counts.map((count): Items => new Array(count).fill(filler));
    const recipe = sides.map((items) => items.map(primitiveRecipe));
    return {
      fields: [],
      build: () => sides,
      write: () => recipe,
      parse: (given) => (JSON.stringify(given) === JSON.stringify(recipe) ? [] : undefined),
    };
  });
  const margins = builder.data(
    () => forms,
    (form) => (form === forms[0] ? 0 : VIEW_COST),
  );
  builder.draws.set(margins.shape, ({ random }) => {
    const at = random.chance(VIEW_SHARE) ? random.between(1, MARGINS.length - 1) : 0;
    return construct(margins.shape.variants[at].tag);
  });
  return builder.data(() => [
    {
      fields: [whole, margins],
      build(parts) {
        const [array, [before, after]] = parts as [Uint8Array, Items[]];
        if (before.length + after.length === 0) return array;
        const larger = binaryOf(name, [...before, ...array, ...after]) as Uint8Array;
        return larger.subarray(before.length, before.length + array.length);
      },
      write: ([array, sides]) => (sides === forms[0].write([]) ? array : VIEW.write([array, sides])),
      parse(recipe) {
        const parts = VIEW.parse(recipe) ?? [recipe as Recipe, [[], []]];
        return parts.length === 2 ? parts : undefined;
      },
    },
  ]);
}
