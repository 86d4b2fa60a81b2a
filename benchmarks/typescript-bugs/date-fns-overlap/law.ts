import { areIntervalsOverlapping } from "date-fns";

type Interval = { start: Date; end: Date };

export function law(a: Interval, b: Interval, options: { inclusive?: boolean }): boolean {
  if (!(a.start <= a.end && b.start <= b.end)) return true;
  const before = (x: Date, y: Date) => (options.inclusive ? x <= y : x < y);
  return (
    areIntervalsOverlapping(a, b, options) === (before(a.start, b.end) && before(b.start, a.end))
  );
}
