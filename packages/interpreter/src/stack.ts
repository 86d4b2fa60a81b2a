const answers = new Map<number, boolean>();

const descend = (depth: number): number => (depth === 0 ? 0 : 1 + descend(depth - 1));

/** Whether this thread can nest so many of the smallest calls. Asking for the first time takes as long as doing so. */
export function stackHolds(calls: number): boolean {
  try {
    if (!answers.has(calls)) answers.set(calls, descend(calls) === calls);
  } catch {
    answers.set(calls, false);
  }
  return answers.get(calls) === true;
}
