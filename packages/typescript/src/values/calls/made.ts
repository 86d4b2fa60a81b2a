// The JavaScript value of a call is `{ method, args }`. What else its input says is kept beside it.
import type { Value } from "@pun-lang/interpreter";
import type { Service } from "../../services.js";
import type { Tables } from "../callbacks.js";
import type { HiddenPart } from "../hidden.js";
import { filled } from "./reference.js";

export interface MadeCall {
  readonly service: Service;
  readonly label: number;
  /** These may hold references. */
  readonly args: readonly unknown[];
  readonly hasReferences: boolean;
  /** Makes those arguments again, as they were before any method could change them. */
  remake(tables: Tables): readonly unknown[];
  /** Gives the engine's value of a hidden list that each call has. */
  partOf(part: HiddenPart): Value | undefined;
}

/** It gives a call's arguments with their results, unless there is nothing yet to take those from. */
export type Reader = (made: MadeCall) => readonly unknown[] | undefined;

const madeCalls = new WeakMap<object, MadeCall>();
const readers = new WeakMap<Tables, Reader>();

/** Gives nothing for a call that the user wrote, or whose `args` the user has replaced. */
export function madeCallOf(call: { readonly args: unknown }): MadeCall | undefined {
  const made = madeCalls.get(call);
  return made?.hasReferences || made?.args === call.args ? made : undefined;
}

/** From now on, this reader serves the calls that were made with these tables. */
export function readCallsWith(tables: Tables, reader: Reader): void {
  readers.set(tables, reader);
}

/** A body that keeps a model of its own reads `args`, and must see what the method was given. */
export function keepBeside(call: object, made: MadeCall, tables: Tables): object {
  madeCalls.set(call, made);
  if (!made.hasReferences) return call;
  let drawn: unknown[] | undefined;
  return Object.defineProperty(call, "args", {
    get() {
      const args = readers.get(tables)?.(made);
      drawn ??= args ? undefined : filled(made.args, (reference, inner) => inner(reference.drawn?.value));
      return args ?? drawn;
    },
    set(value) {
      madeCalls.delete(call);
      Object.defineProperty(call, "args", { value, writable: true });
    },
  });
}
