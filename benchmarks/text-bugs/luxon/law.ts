import { Duration } from "luxon";

// A duration that is read, written and read again has the same length.
export function law(text: string): boolean {
  const first = Duration.fromISO(text);
  if (!first.isValid || !Number.isSafeInteger(first.valueOf())) return true;
  return Duration.fromISO(first.toISO()).valueOf() === first.valueOf();
}
