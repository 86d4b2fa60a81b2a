import { isDeepStrictEqual } from "node:util";
import properties from "dot-properties";

// A file has the same values with Windows line ends as with those of Unix, if it has the same keys.
export function law(text: string): boolean {
  // A line that starts with a separator is left out.
  if (/^\s*[=:]/m.test(text)) return true;
  const lines = text.split(/\r\n?|\n/);
  const [unix, windows] = ["\n", "\r\n"].map((end) =>
    properties.parseLines(lines.join(end)).filter(Array.isArray),
  );
  const keysOf = (pairs: string[][]): string[] => pairs.map(([key]) => key);
  return !isDeepStrictEqual(keysOf(windows), keysOf(unix)) || isDeepStrictEqual(windows, unix);
}
