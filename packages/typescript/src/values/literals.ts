// Primitives and keys as JavaScript source. Whatever they hold stays text, on one line.

/** What cannot be seen, would join the letter before it, or has a look-alike that it normalises to. */
const isUnclear = (letter: string): boolean =>
  /[\p{C}\p{Z}\p{M}\p{DI}]/u.test(letter) || letter.normalize() !== letter;

function escaped(letter: string): string {
  const code = (letter.codePointAt(0) ?? 0).toString(16);
  return code.length > 4 ? `\\u{${code}}` : `\\u${code.padStart(4, "0")}`;
}

export const quoted = (text: string): string =>
  JSON.stringify(text).replace(/[^ -~]/gu, (letter) => (isUnclear(letter) ? escaped(letter) : letter));

export function printPrimitive(value: unknown): string {
  if (typeof value === "string") return quoted(value);
  if (typeof value === "bigint") return `${value}n`;
  return Object.is(value, -0) ? "-0" : String(value);
}

export const isIdentifier = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name);

export const access = (key: string): string => (isIdentifier(key) ? `.${key}` : `[${quoted(key)}]`);

/** Only a computed `__proto__` is an own key. */
export const printKey = (key: string): string =>
  key === "__proto__" ? '["__proto__"]' : isIdentifier(key) ? key : quoted(key);
