// Objects and tuples.
import type { Codec, Form } from "./codec.js";

/** What an optional field or element is made as when it is left out. */
export const ABSENT = Symbol("absent");

export function isPlainObject(given: unknown): given is Record<string, unknown> {
  if (typeof given !== "object" || given === null) return false;
  const prototype: unknown = Object.getPrototypeOf(given);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** As in `JSON.parse`, `__proto__` is a key like any other. */
function put(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key === "__proto__")
    Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  else object[key] = value;
}

/** A field with a literal type, such as a union's tag, has a value and no codec. */
export type Member = { readonly name: string } & ({ readonly codec: Codec } | { readonly value: unknown });

export interface Index {
  /** A list of pairs. */
  readonly entries: Codec;
  readonly key: Codec;
}

/** Of the signatures that a key fits, only the last may give it a value. So the narrower ones must come later. */
export function objectForm(members: readonly Member[], indexes: readonly Index[]): Form {
  const drawn = members.filter((member) => "codec" in member);
  const names = new Set(members.map(({ name }) => name));
  const indexOf = (key: string): number =>
    names.has(key) ? -1 : indexes.findLastIndex((index) => index.key.read(key) !== undefined);
  return {
    fields: [...drawn.map(({ codec }) => codec), ...indexes.map(({ entries }) => entries)],
    build(parts) {
      const object: Record<string, unknown> = {};
      let at = 0;
      for (const member of members) {
        const value = "codec" in member ? parts[at++] : member.value;
        if (value !== ABSENT) put(object, member.name, value);
      }
      for (let index = 0; index < indexes.length; index++)
        for (const [key, value] of parts[at++] as [string, unknown][])
          if (indexes.length === 1 ? !names.has(key) : indexOf(key) === index) put(object, key, value);
      return object;
    },
    split(given) {
      if (!isPlainObject(given)) return undefined;
      const own = (name: string): unknown => (Object.hasOwn(given, name) ? given[name] : ABSENT);
      const others = Object.entries(given).filter(([key]) => !names.has(key));
      if (others.some(([key]) => indexOf(key) < 0)) return undefined;
      if (members.some((member) => "value" in member && own(member.name) !== member.value)) return undefined;
      const entries = indexes.map((_, index) => others.filter(([key]) => indexOf(key) === index));
      return [...drawn.map(({ name }) => own(name)), ...entries];
    },
  };
}

/** `rest` is the place of the field that is a list of elements, or -1. Nothing follows an element that is absent. */
export function tupleForm(fields: readonly Codec[], rest = -1): Form {
  return {
    fields,
    build(parts) {
      const end = parts.indexOf(ABSENT);
      if (end >= 0) return parts.slice(0, end);
      return rest < 0 ? parts : parts.slice(0, rest).concat(parts[rest], parts.slice(rest + 1));
    },
    split(given) {
      if (!Array.isArray(given) || (rest < 0 && given.length > fields.length)) return undefined;
      const end = Math.max(rest, given.length - (fields.length - 1 - rest));
      return fields.map((_, at) => {
        const place = rest < 0 || at < rest ? at : end + at - rest - 1;
        return at === rest ? given.slice(rest, end) : place < given.length ? given[place] : ABSENT;
      });
    },
  };
}
