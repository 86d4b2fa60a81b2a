import sliceAnsi from "slice-ansi";

// By the package's own count of columns: a marker put after the text starts no later than that column.
function fits(text: string, columns: number): boolean {
  return sliceAnsi(text + "\t", columns + 1) === "";
}

// A slice takes up no more columns than were asked for.
export function law(text: string, from: number, to: number): boolean {
  const a = Math.abs(Math.trunc(from)) % (text.length + 1);
  const b = Math.abs(Math.trunc(to)) % (text.length + 1);
  const start = Math.min(a, b);
  const end = Math.max(a, b);
  return fits(sliceAnsi(text, start, end), end - start);
}
