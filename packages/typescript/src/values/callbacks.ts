// A drawn function is a list of results, which go in turn to the different arguments that it is given. So it needs
// no code, and shrinks as a list does. A drawn promise is a value and a number of turns.
import type { Value } from "@pun-lang/interpreter";
import { type Facts, factsAbout } from "./facts.js";

/** The arguments that a function has been given, in order. */
export type Table = Map<string, { readonly index: number; readonly facts: Facts }>;

/** Those of one call of a property, by the value that each function was made from. */
export type Tables = Map<Value, Table>;

export interface Callback {
  /** As they are written between the brackets, such as `n` and `...rest`. */
  readonly parameters: readonly string[];
  /** Each makes a fresh value. */
  readonly results: readonly (() => unknown)[];
  readonly table: Table;
}

const callbacks = new WeakMap<object, Callback>();
const delays = new WeakMap<object, { readonly turns: number; readonly value: unknown }>();

export const callbackOf = (given: unknown): Callback | undefined => callbacks.get(given as object);
export const delayOf = (given: unknown): ReturnType<typeof delays.get> => delays.get(given as object);

/** It looks only at the arguments that its type declares, since `map` and its kin pass more. */
export function pureFunction(callback: Callback): (...args: unknown[]) => unknown {
  const { parameters, results, table } = callback;
  const made = (...args: unknown[]): unknown => {
    const facts = factsAbout(parameters, args);
    const key = [...facts].join("\n");
    const index = table.get(key)?.index ?? table.size;
    if (index === table.size) table.set(key, { index, facts });
    return results[index % results.length]();
  };
  const length = parameters.filter((name) => !name.startsWith("...")).length;
  callbacks.set(Object.defineProperties(made, { length: { value: length }, name: { value: "" } }), callback);
  return made;
}

/** Turns of the microtask queue, which fake timers leave alone. */
export function delayed(turns: number, value: unknown): Promise<unknown> {
  let promise = Promise.resolve(value);
  for (let turn = 0; turn < turns; turn++) promise = promise.then();
  // A promise of a promise is the same one, unless it waits.
  if (promise !== value) delays.set(promise, { turns, value });
  return promise;
}
