// Shipped as the types of `pun-lang/jest`. It imports nothing, so it suits every version of jest.

export interface Options {
  /** Repeats a run. Default: random, for each property. */
  readonly seed?: number | undefined;
  /** Accepted inputs for each property. */
  readonly tests?: number | undefined;
  /** Stops each property after this many seconds. Without `tests`, it goes on until then. */
  readonly time?: number | undefined;
  /** Whether to read and write the failures remembered in `.pun/`. Default: true. */
  readonly store?: boolean | undefined;
  /**
   * Starts each property from the inputs that earlier runs kept in `.pun/corpus/`, and keeps this run's for the next. A seed
   * alone then no longer repeats a run. `PUN_CORPUS=1` or `PUN_CORPUS=0` overrides it. Default: false.
   */
  readonly corpus?: boolean | undefined;
}

/**
 * Gives a configuration of jest's with pun added. It may be an object, a promise, or a function that gives either.
 *
 * @example
 * const { pun } = require("pun-lang/jest");
 * module.exports = pun({ preset: "ts-jest" });
 */
export declare function pun<Config extends object>(config?: Config, options?: Options): Config;
