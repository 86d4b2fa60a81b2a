import dayjs from "dayjs";
import duration from "dayjs/plugin/duration.js";

dayjs.extend(duration);

// A duration written in ISO 8601 and read again has the same length.
export function law(milliseconds: number): boolean {
  // The plugin has no notion of a signed duration in these versions.
  if (!Number.isSafeInteger(milliseconds) || milliseconds < 0) return true;
  const text = dayjs.duration(milliseconds).toISOString();
  return Math.round(dayjs.duration(text).asMilliseconds()) === milliseconds;
}
