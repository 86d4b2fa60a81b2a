// Template literal types, and `Uppercase<string>` with its kin.
import type { Casing } from "../schema.js";
import { type Codec, converted, type Form } from "./codec.js";
import { primitiveIn } from "./recipe.js";

const CASINGS: Readonly<Record<Casing, (text: string) => string>> = {
  Uppercase: (text) => text.toUpperCase(),
  Lowercase: (text) => text.toLowerCase(),
  Capitalize: (text) => text.replace(/^./su, (letter) => letter.toUpperCase()),
  Uncapitalize: (text) => text.replace(/^./su, (letter) => letter.toLowerCase()),
};

export function cased(codec: Codec, casing: Casing): Codec {
  const change = CASINGS[casing];
  return converted(codec, (text) => change(String(text)), {
    write: (text) => change(String(text)),
    parse: (recipe) => (typeof recipe === "string" && change(recipe) === recipe ? recipe : undefined),
  });
}

/** A codec of strings, numbers or bigints, as one of their texts. */
export function asText(codec: Codec): Codec<string> {
  return {
    shape: codec.shape,
    make: (value, tables) => String(codec.make(value, tables)),
    save: (value) => String(primitiveIn(codec.save(value))),
    load: (text) =>
      codec.load(text) ??
      (String(Number(text)) === text ? codec.load(Number(text)) : undefined) ??
      codec.load({ bigint: [text] }),
  };
}

/** TypeScript ends a hole where the text after it first occurs. With no text after it, a hole is one character. */
const endOfHole = (text: string, start: number, next: string): number =>
  next === "" ? start + 1 : text.indexOf(next, start);

export function template(texts: readonly string[], holes: readonly Codec[]): Form {
  const last = holes.length - 1;
  const fields = holes.map(asText);
  const fitted = (text: string, at: number): string => {
    const next = texts[at + 1];
    const fits = (one: string): boolean =>
      endOfHole(one + next, 0, next) === one.length && fields[at].load(one) !== undefined;
    return at === last ? text : ([text, text.replaceAll(next, ""), "0", "1"].find(fits) ?? text);
  };
  const join = (parts: readonly unknown[]): string =>
    texts[0] + parts.map((part, at) => fitted(part as string, at) + texts[at + 1]).join("");
  return {
    fields,
    build: join,
    write: join,
    parse(given) {
      if (typeof given !== "string" || !given.startsWith(texts[0])) return undefined;
      const parts: string[] = [];
      for (let at = 0, start = texts[0].length; at <= last; at++) {
        const next = texts[at + 1];
        const end = at === last ? given.length - next.length : endOfHole(given, start, next);
        if (end < start || !given.startsWith(next, end)) return undefined;
        parts.push(given.slice(start, end));
        start = end + next.length;
      }
      return parts;
    },
  };
}
