// Objects and tuples.
import type { Codec, Form } from "./codec.js";
import { type Primitive, primitiveIn, primitiveRecipe, type Recipe, tagged } from "./recipe.js";

/** An optional field or element that is left out is made and saved as this. Whatever holds it then drops it. */
const ABSENT: Recipe = Object.freeze({ absent: [] });

export const absent: Form = {
  fields: [],
  build: () => ABSENT,
  write: () => ABSENT,
  parse: (recipe) => (recipe === ABSENT ? [] : undefined),
};

const OBJECT = tagged("object");

const isEntry = (entry: Recipe): entry is [string, Recipe] =>
  Array.isArray(entry) && typeof entry[0] === "string";

/** As in `JSON.parse`, `__proto__` is a key like any other. */
function put(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key === "__proto__")
    Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  else object[key] = value;
}

/** A field with a literal type, such as a union's tag, has a value and no codec. */
export type Member = { readonly name: string } & ({ readonly codec: Codec } | { readonly value: Primitive });

export interface Index {
  /** A list of pairs. */
  readonly entries: Codec;
  readonly key: Codec;
  readonly except: readonly ((key: string) => boolean)[];
}

const asItIs = (value: Primitive): Primitive => value;

export const isKeyOf = (key: string, codec: Codec): boolean => codec.load(key) !== undefined;

export function objectForm(members: readonly Member[], indexes: readonly Index[]): Form {
  const drawn = members.filter((member) => "codec" in member);
  const names = new Set(members.map(({ name }) => name));
  const indexOf = (key: string): number =>
    names.has(key)
      ? -1
      : indexes.findIndex((index) => isKeyOf(key, index.key) && !index.except.some((fits) => fits(key)));
  const isSimple = indexes.length === 1 && indexes[0].except.length === 0;
  const assemble = (
    parts: readonly unknown[],
    fixed: (value: Primitive) => unknown,
  ): Record<string, unknown> => {
    const object: Record<string, unknown> = {};
    let at = 0;
    for (const member of members) {
      const value = "codec" in member ? parts[at++] : fixed(member.value);
      if (value !== ABSENT) put(object, member.name, value);
    }
    for (let index = 0; index < indexes.length; index++)
      for (const [key, value] of parts[at++] as [string, unknown][])
        if (isSimple ? !names.has(key) : indexOf(key) === index) put(object, key, value);
    return object;
  };
  return {
    fields: [...drawn.map(({ codec }) => codec), ...indexes.map(({ entries }) => entries)],
    build: (parts) => assemble(parts, asItIs),
    write: (parts) => OBJECT.write(Object.entries(assemble(parts, primitiveRecipe)) as Recipe[]),
    parse(recipe) {
      const entries = OBJECT.parse(recipe);
      if (!entries?.every(isEntry)) return undefined;
      const byName = new Map(entries);
      const own = (name: string): Recipe => (byName.has(name) ? (byName.get(name) as Recipe) : ABSENT);
      const others = entries.filter(([key]) => !names.has(key));
      if (others.some(([key]) => indexOf(key) < 0)) return undefined;
      if (members.some((member) => "value" in member && primitiveIn(own(member.name)) !== member.value))
        return undefined;
      const indexed = indexes.map((_, index) => others.filter(([key]) => indexOf(key) === index));
      return [...drawn.map(({ name }) => own(name)), ...indexed];
    },
  };
}

/**
 * `rest` is the place of the field that is a list of elements, or -1. Nothing follows an element that is absent,
 * unless that is `skippable`, and then stands as `undefined`.
 */
export function tupleForm(fields: readonly Codec[], rest = -1, skippable: readonly boolean[] = []): Form {
  const assemble = (parts: readonly unknown[], skipped: unknown): readonly unknown[] => {
    const all = rest < 0 ? parts : parts.slice(0, rest).concat(parts[rest], parts.slice(rest + 1));
    if (!parts.includes(ABSENT)) return all;
    const end = parts.findIndex((part, at) => part === ABSENT && !skippable[at]);
    const kept = end < 0 ? all : all.slice(0, end);
    return kept
      .slice(0, kept.findLastIndex((part) => part !== ABSENT) + 1)
      .map((part) => (part === ABSENT ? skipped : part));
  };
  return {
    fields,
    build: (parts) => assemble(parts, undefined),
    write: (parts) => assemble(parts, primitiveRecipe(undefined)) as Recipe[],
    parse(given) {
      if (!Array.isArray(given) || (rest < 0 && given.length > fields.length)) return undefined;
      const end = Math.max(rest, given.length - (fields.length - 1 - rest));
      return fields.map((_, at) => {
        const place = rest < 0 || at < rest ? at : end + at - rest - 1;
        if (at === rest) return given.slice(rest, end);
        const isSkipped =
          skippable[at] && place < given.length - 1 && primitiveIn(given[place]) === undefined;
        return place < given.length && !isSkipped ? given[place] : ABSENT;
      });
    },
  };
}
