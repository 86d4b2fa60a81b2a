import { isDeepStrictEqual } from "node:util";
import ini from "ini";

// Blanks at the ends of lines change nothing.
export function law(text: string): boolean {
  const lines = text.split(/\r\n?|\n/).map((line) => line.trimEnd());
  const padded = lines.map((line) => (line === "" ? line : `${line} `));
  return isDeepStrictEqual(ini.parse(padded.join("\n")), ini.parse(lines.join("\n")));
}
