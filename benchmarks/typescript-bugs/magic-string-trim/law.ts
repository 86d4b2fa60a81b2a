import MagicString from "magic-string";

// Inserts are left out: the fixed version does not trim them either.
type Edit =
  | { op: "overwrite" | "update"; args: [start: number, end: number, text: string] }
  | { op: "remove"; args: [start: number, end: number] };

export function law(source: string, edits: Edit[]): boolean {
  const s = new MagicString(source);
  for (const { op, args } of edits) {
    const [start, end] = args;
    if (
      !(
        Number.isInteger(start) &&
        Number.isInteger(end) &&
        0 <= start &&
        start < end &&
        end <= source.length
      )
    )
      continue;
    try {
      Reflect.apply(s[op], s, args);
    } catch {} // The package refuses an edit that cuts into another.
  }
  const expected = s.toString().trim();
  return s.trim().toString() === expected;
}
