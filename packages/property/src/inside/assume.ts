import { presentOwner } from "@pun-lang/node/background";
import { Invocation } from "../call/invocation.js";

export function assume(condition: unknown): asserts condition {
  if (condition) return;
  const { present } = Invocation;
  const call = presentOwner() ?? present;
  if (!(call instanceof Invocation))
    throw new Error("`assume` failed outside a property, where no input can be discarded.");
  if (present && present !== call) {
    present.mayBeDiscarded = true;
    present.wake();
  }
  throw call.discard(assume);
}
