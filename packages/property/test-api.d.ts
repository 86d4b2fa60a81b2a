// Shipped as the types of `pun-lang/test`. It imports nothing, so it suits every version of vitest.

export interface PropertyOptions<Args extends unknown[] = unknown[]> {
  /** Accepted inputs. Default: from 1,000 to 10,000, while they find new behaviour. */
  readonly tests?: number | undefined;
  /** Stops after this many seconds. Without `tests`, it goes on until then. */
  readonly time?: number | undefined;
  /** Repeats a run. Default: random. */
  readonly seed?: number | undefined;
  /** Arguments to try before any other. */
  readonly examples?: readonly Readonly<Args>[] | undefined;
  /**
   * Says how types are made. Each member is a class, a function, a Standard Schema or a fast-check arbitrary, and
   * makes the values of its type wherever that occurs among the parameters. A module's namespace will do.
   *
   * @example
   * property("halves add up", (money: Money) => sum(money.halves()).equals(money), { using: { Money } });
   * property("stays balanced", (tree: Tree) => isBalanced(tree), { using: { empty, insert } });
   */
  readonly using?: object | undefined;
}

/** An input fails if the body throws, rejects or returns `false`. */
type Declare = <Args extends unknown[]>(
  name: string,
  body: (...args: Args) => unknown,
  options?: PropertyOptions<[Args][Args extends unknown ? 0 : never]>,
) => void;

/** A vitest test that calls `body` with many values of its parameters' types. */
export declare const property: Declare & { readonly skip: Declare; readonly only: Declare };

/** Discards the input unless the condition holds. */
export declare function assume(condition: unknown): asserts condition;
