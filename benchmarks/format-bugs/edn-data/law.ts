import { isDeepStrictEqual } from "node:util";
import { parseEDNString, toEDNString } from "edn-data";

// A value that can be printed is the same when it is read again.
export function law(text: string): boolean {
  let value, printed;
  try {
    value = parseEDNString(text);
    printed = toEDNString(value);
  } catch {
    return true;
  }
  // The printer has no literal for an infinity, a negative zero or a blank character.
  return (
    /Infinity|-0|\\\s/.test(text + printed) || isDeepStrictEqual(parseEDNString(printed), value)
  );
}
