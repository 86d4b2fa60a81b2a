import { DEFAULT_TESTS } from "@pun-lang/runner";

/** The options of `pun check`, as the command line gives them. */
export interface Flags {
  readonly only?: readonly string[];
  readonly tests?: number;
  readonly time?: number;
  readonly seed?: number;
  readonly strategy: "auto" | "terms";
  readonly reporter: "pretty" | "json" | "junit";
  readonly stats?: boolean;
  readonly jobs?: number;
  readonly shard?: { readonly index: number; readonly count: number };
  readonly watch?: boolean;
  readonly store: boolean;
}

export interface Settings extends Flags {
  readonly seed: number;
}

export const randomSeed = (): number => Math.floor(Math.random() * 1_000_000);

export function testsAskedFor({ tests, time }: Flags): number {
  return tests ?? (time === undefined ? DEFAULT_TESTS : Number.POSITIVE_INFINITY);
}
