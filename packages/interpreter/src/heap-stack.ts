// Runs calls on a stack that lies in the heap. Each function is then compiled as a generator, which yields what
// each of its calls gives and is sent the value of that. It is several times slower than the thread's own stack.
import { Halt } from "./halt.js";
import type { Value } from "./value.js";

/** This is a call that has not returned. */
export type Pending = Generator<Pending | Value, Value, Value | undefined>;

/** So many calls take a few hundred megabytes. */
const MOST_CALLS = 2_000_000;

export const TOO_DEEP = new Halt("stack", `Recurses more than ${MOST_CALLS.toLocaleString("en")} calls deep`);

/** A partial application and a function of the input give their values at once. */
const isPending = (given: Pending | Value): given is Pending =>
  typeof given === "object" && !("tag" in given);

export function runOnHeap(outermost: Pending): Value {
  const callers: Pending[] = [];
  let call = outermost;
  let result: Value | undefined;
  for (;;) {
    const step = call.next(result);
    if (step.done) {
      const caller = callers.pop();
      if (caller === undefined) return step.value;
      call = caller;
      result = step.value;
    } else if (isPending(step.value)) {
      if (callers.push(call) > MOST_CALLS) throw TOO_DEEP;
      call = step.value;
    } else result = step.value;
  }
}
