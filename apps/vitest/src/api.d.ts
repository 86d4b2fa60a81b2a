// Shipped as the types of `pun-lang/vitest`. It imports nothing, so it suits every version of vitest.

export interface Options {
  /** Repeats a run. Default: random, for each TypeScript property and for each pun file. */
  readonly seed?: number | undefined;
  /** Accepted inputs for each property. Default: 10,000, or fewer for a costly TypeScript body. */
  readonly tests?: number | undefined;
  /** Stops each property after this many seconds. Without `tests`, it goes on until then. */
  readonly time?: number | undefined;
  /** Threads for each file. Default: 1, since vitest spreads the files over the cores. */
  readonly jobs?: number | undefined;
  /** Whether to read and write the failures remembered in `.pun/`. Default: true. */
  readonly store?: boolean | undefined;
  /**
   * Starts each property from the inputs that earlier runs kept in `.pun/corpus/`, and keeps this run's for the next. A seed
   * alone then no longer repeats a run. `PUN_CORPUS=1` or `PUN_CORPUS=0` overrides it. Default: false.
   */
  readonly corpus?: boolean | undefined;
}

/** A vitest plugin that makes each `.pun` file a test file, and each of its properties a test. */
export declare function pun(options?: Options): { readonly name: string };
