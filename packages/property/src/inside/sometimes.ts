import { enclosingCall } from "../call/invocation.js";
import { shown } from "../report/wording.js";

export function sometimes(label: string, condition: unknown): void {
  const call = enclosingCall("sometimes");
  if (typeof label !== "string")
    throw new TypeError(
      `\`sometimes\` takes a label and then a condition, but its label is ${shown(label)}.`,
    );
  const known = call.shared.labels.expect(label);
  if (known.place === undefined) {
    known.place = new Error();
    Error.captureStackTrace(known.place, sometimes);
  }
  if (condition) call.met = (call.met ?? new Set<string>()).add(label);
}
