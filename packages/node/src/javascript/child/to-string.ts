// Code that sends a function's text to a worker, or reads it, must not see the probes.
import { columnsOf, parseAs } from "./instrument.js";
import { PROBES } from "./probes.js";
import { loadedSources, type SourceFile } from "./sources.js";

const columnsIn = new WeakMap<SourceFile, ReturnType<typeof columnsOf>>();

/** The offset in the file's text of the last of its own characters that is at or before one of the instrumented code. */
function originalOffset(file: SourceFile, code: string, offset: number): number {
  const { stripped, format, options } = file;
  const columns = columnsIn.get(file) ?? columnsOf(stripped, parseAs(stripped, format), options);
  columnsIn.set(file, columns);
  const lines = code.slice(0, offset).split("\n");
  const { length: column } = lines.pop() ?? "";
  const lineStart = stripped.split("\n", lines.length).reduce((sum, { length }) => sum + length + 1, 0);
  return lineStart + (columns[lines.length].findLast(([at]) => at <= column)?.[1] ?? 0);
}

/** Each probe has a number of its own, so a function's text is in only one place. */
function withoutProbes(text: string): string {
  for (const file of loadedSources()) {
    const code = file.instrumented?.code ?? "";
    const at = code.indexOf(text);
    if (at >= 0)
      return file.stripped.slice(
        originalOffset(file, code, at),
        originalOffset(file, code, at + text.length - 1) + 1,
      );
  }
  return text;
}

export function hookToString(): void {
  const known = new Map<string, string>();
  // A proxy still looks built in.
  Function.prototype.toString = new Proxy(Function.prototype.toString, {
    apply(original, self): string {
      const text: string = Reflect.apply(original, self, []);
      if (text.includes(PROBES) && !known.has(text)) known.set(text, withoutProbes(text));
      return known.get(text) ?? text;
    },
  });
}
