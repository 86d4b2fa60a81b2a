import { DEFAULT_TESTS } from "@pun-lang/runner";

/** How to run each property. */
export interface Settings {
  readonly seed: number;
  readonly tests?: number;
  /** In seconds. */
  readonly time?: number;
  readonly strategy: "auto" | "terms";
  readonly stats?: boolean;
  readonly jobs?: number;
  /** The run starts from the inputs that earlier runs kept, so its seed alone does not repeat it. */
  readonly corpus?: boolean;
}

export const randomSeed = (): number => Math.floor(Math.random() * 1_000_000);

export function testsAskedFor({ tests, time }: Settings): number {
  return tests ?? (time === undefined ? DEFAULT_TESTS : Number.POSITIVE_INFINITY);
}
