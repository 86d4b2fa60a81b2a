import { format } from "sql-formatter";

// Formatting a second time changes nothing.
export function law(text: string): boolean {
  let once: string;
  try {
    once = format(text);
  } catch {
    return true;
  }
  return format(once) === once;
}
