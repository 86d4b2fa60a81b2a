// A recipe is the engine's input as JSON, which is how a failure is remembered. It says how to make a value, so nothing
// has to be read back from one. It names its parts, so it still fits after fields or members are added or reordered.
// What JSON has a form for stays as it is. Anything else, and any object, is an object with one key that names its kind.
import { type Contents, contentsOf } from "./binary.js";

export type Recipe = null | boolean | number | string | readonly Recipe[] | Tagged;

type Tagged = { readonly [kind: string]: readonly Recipe[] };

/** How the recipe of a value is written around the recipes of its parts. */
export interface Notation<Parts = readonly Recipe[]> {
  write(parts: Parts): Recipe;
  /** Gives nothing for a recipe of another kind. The recipe may come from a damaged file, so nothing is assumed of it. */
  parse(recipe: unknown): Parts | undefined;
}

export const tagged = (kind: string): Notation => ({
  write: (parts) => ({ [kind]: parts }),
  parse(recipe) {
    const parts: unknown = Object.hasOwn(Object(recipe), kind) && (recipe as Tagged)[kind];
    return Array.isArray(parts) ? parts : undefined;
  },
});

export type Primitive = undefined | null | boolean | number | bigint | string;

export function primitiveRecipe(value: Primitive): Recipe {
  if (value === undefined) return { undefined: [] };
  if (typeof value === "bigint") return { bigint: [String(value)] };
  if (Object.is(value, -0)) return { number: ["-0"] };
  return typeof value === "number" && !Number.isFinite(value) ? { number: [String(value)] } : value;
}

/** This is the inverse of `primitiveRecipe`. Any other recipe comes back as it is, and so equals no primitive. */
export function primitiveIn(recipe: unknown): unknown {
  if (typeof recipe !== "object" || recipe === null) return recipe;
  if (tagged("undefined").parse(recipe)) return undefined;
  const [digits] = tagged("bigint").parse(recipe) ?? [];
  if (typeof digits === "string" && /^-?\d+$/.test(digits)) return BigInt(digits);
  const [name] = tagged("number").parse(recipe) ?? [];
  return typeof name === "string" ? Number(name) : recipe;
}

export function isPlainObject(given: unknown): given is Record<string, unknown> {
  if (typeof given !== "object" || given === null) return false;
  const prototype: unknown = Object.getPrototypeOf(given);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function binaryRecipe({ name, items, margins }: Contents): Recipe {
  const whole = { [name]: items.map(primitiveRecipe) };
  if (margins === "wide") return { opaque: [] };
  return margins ? { view: [whole, margins.map((side) => side.map(primitiveRecipe))] } : whole;
}

/** The recipe of an example that the user wrote. What is not plain data gets one that no type accepts. */
export function recipeOfExample(value: unknown): Recipe {
  if (Object(value) !== value && typeof value !== "symbol") return primitiveRecipe(value as Primitive);
  if (Array.isArray(value)) return Array.from(value, recipeOfExample);
  const binary = contentsOf(value);
  if (binary) return binaryRecipe(binary);
  if (value instanceof Date) return { Date: [primitiveRecipe(value.getTime())] };
  if (value instanceof Map) return { Map: Array.from(value, recipeOfExample) };
  if (value instanceof Set) return { Set: Array.from(value, recipeOfExample) };
  return isPlainObject(value) ? { object: Object.entries(value).map(recipeOfExample) } : { opaque: [] };
}
