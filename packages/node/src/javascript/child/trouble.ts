// What went wrong in the code under test, as data.
import { inspect } from "node:util";
import { Diverged, installProbes } from "@pun-lang/instrument";
import { Misfit } from "@pun-lang/interpreter/internal";
import { innerErrorLines } from "@pun-lang/runner/internal";
import { type Trouble, USE_VITEST } from "../protocol.js";
import { Exit } from "./confine.js";
import { lacksEnv, stackOf } from "./stack.js";
import { takeStray, Unsettled } from "./tests.js";

const probes = installProbes();

export function troubleOf(thrown: unknown): Trouble {
  try {
    const { stack, caller } = stackOf(thrown);
    if (thrown instanceof Diverged) return { kind: "steps", message: "", stack };
    if (thrown instanceof Exit) return { kind: "exited", message: thrown.message, stack };
    if (thrown instanceof Unsettled) return { kind: "unsettled", message: "", stack: [] };
    if (thrown instanceof Misfit) return { kind: "misfit", message: thrown.message, stack: [] };
    const { name, message, hint } = (thrown ?? {}) as Partial<Error & { hint: unknown }>;
    if (typeof message !== "string")
      return { kind: "threw", message: typeof thrown === "string" ? thrown : inspect(thrown), stack };
    if (hint === USE_VITEST) return { kind: "needs vitest", message, stack };
    if (lacksEnv(thrown as Error))
      return {
        kind: "needs vitest",
        message: "`import.meta.env` is vite's, and Node does not have it",
        stack,
      };
    const isOverflow = thrown instanceof RangeError && message === "Maximum call stack size exceeded";
    return {
      kind: isOverflow ? "overflowed" : "threw",
      name: typeof name === "string" ? name : undefined,
      message,
      stack,
      inner: innerErrorLines(thrown, inspect),
      caller: isOverflow ? undefined : caller,
    };
  } catch {
    return { kind: "threw", message: "a value that cannot be read", stack: [] };
  }
}

/** What spoils a run, whatever it gave or threw: an error that nothing caught, or the end of its steps. */
export function interruption(): Trouble | undefined {
  const [stray, stop] = [takeStray(), probes.diverged()];
  if (stray) return { ...troubleOf(stray.error), origin: stray.origin };
  return stop && troubleOf(stop);
}
