// A test runner may hand over a file that another plugin has compiled. Its types are still those of the file on disk.
import * as problems from "./problems.js";
import type { PropertyCall } from "./properties.js";

/** Gives the calls of the rewritten text, each with the types of the call that it was made from. */
export function withWrittenTypes(
  rewritten: readonly PropertyCall[],
  written: readonly PropertyCall[],
): PropertyCall[] {
  const titled = (calls: readonly PropertyCall[], { title }: PropertyCall): PropertyCall[] =>
    calls.filter((call) => call.title === title);
  return rewritten.map((call, at) => {
    const [own, originals] = [titled(rewritten, call), titled(written, call)];
    if (own.length === originals.length) return { ...call, result: originals[own.indexOf(call)].result };
    if (rewritten.length === written.length) return { ...call, result: written[at].result };
    // The plugin wrote this call itself.
    if (originals.length === 0) return call;
    return { ...call, result: { path: "The property", ...problems.REWRITTEN } };
  });
}
