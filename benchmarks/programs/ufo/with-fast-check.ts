// Stands in for `pun-lang/test`, so that fast-check runs the very same laws, with its plain arbitraries and defaults.
import fc from "fast-check";
import { test } from "vitest";

/** Every other law takes only strings. */
const ARBITRARIES: Readonly<Record<string, fc.Arbitrary<unknown>[]>> = {
  "a query survives": [fc.dictionary(fc.string(), fc.string())],
  "a joined URL starts with its base": [fc.string(), fc.array(fc.string())],
};

export const assume = fc.pre;

export function property(name: string, law: (...args: unknown[]) => void): void {
  const [first, ...rest] = ARBITRARIES[name] ?? Array.from({ length: law.length }, () => fc.string());
  test(name, () => fc.assert(fc.property(first, ...rest, law), { seed: Number(process.env.PUN_SEED) }));
}
