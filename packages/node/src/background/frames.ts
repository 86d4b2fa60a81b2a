// Reads the text of an error's stack.
import { fileURLToPath } from "node:url";

export interface CallFrame {
  /** The function's name, or nothing if it has none. */
  readonly name: string;
  /** A path, or a name such as `node:fs` for code that has no file. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

const FRAME = /^\s+at (?:async )?(?:(.*?) \()?(.+):(\d+):(\d+)\)?$/gm;

function pathOf(place: string): string {
  try {
    return place.startsWith("file:") ? fileURLToPath(place) : place;
  } catch {
    // A message may hold text that only looks like a frame.
    return place;
  }
}

/** The innermost frame comes first. Anything may be thrown, and what has no stack has no frames. */
export function framesOf(thrown: unknown): CallFrame[] {
  const stack = (thrown as Partial<Error> | undefined)?.stack;
  if (typeof stack !== "string") return [];
  return Array.from(stack.matchAll(FRAME), ([, name = "", place, line, column]) => ({
    name,
    file: pathOf(place),
    line: Number(line),
    column: Number(column),
  }));
}
