import { Halt, Machine, Observer, type Value } from "@pun-lang/interpreter";
import type { Span } from "@pun-lang/syntax";
import { type Core, inPrelude, type Variable } from "@pun-lang/types";

/** An observed call takes memory. */
const MAX_STEPS = 2_000_000;

/**
 * The place of a term's error in the user's own source. For one inside the prelude, the term runs again to show the
 * call that led there. That run calls no JavaScript, so it may end early, and then there is no place.
 */
export function placeOfError(
  { span }: Halt,
  core: Core,
  parameters: readonly Variable[] = [],
  input: readonly Value[] = [],
): Span | undefined {
  if (span === undefined || !inPrelude(span)) return span;
  const observer = new Observer();
  const machine = new Machine({}, observer);
  const again = machine.run(machine.compile(core, parameters), input, MAX_STEPS);
  if (!(again instanceof Halt && again.span === span)) return undefined;
  return observer.calls().findLast((call) => !inPrelude(call.span))?.span;
}
