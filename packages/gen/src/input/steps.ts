import type { Input } from "./measure.js";

/** Such work yields each input that it wants run, and is sent the answer. So its caller may await the run, or not. */
export type Steps<Answer, Result = void> = Generator<Input, Result, Answer>;

export function drive<Answer, Result>(steps: Steps<Answer, Result>, run: (input: Input) => Answer): Result {
  let step = steps.next();
  while (!step.done) step = steps.next(run(step.value));
  return step.value;
}
