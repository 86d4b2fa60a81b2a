// Shipped as the types of `pun-lang/test`. It imports nothing, so it suits every version of every runner.

export interface PropertyOptions<Args extends unknown[] = unknown[]> {
  /** Accepted inputs. Default: 10,000 for a cheap body, fewer for a costly one, and all if there are few. */
  readonly tests?: number | undefined;
  /** Stops after this many seconds. Without `tests`, it goes on until then. */
  readonly time?: number | undefined;
  /** In milliseconds. It stands in for the runner's time limit, of which a call and the search each get 60%. */
  readonly timeout?: number | undefined;
  /** Repeats a run. Default: random. */
  readonly seed?: number | undefined;
  /**
   * Starts the search from the inputs that earlier runs kept in `.pun/corpus/`, and keeps this run's for the next. A seed
   * alone then no longer repeats a run. `PUN_CORPUS=1` or `PUN_CORPUS=0` overrides it. Default: false.
   */
  readonly corpus?: boolean | undefined;
  /** Runs before each input. It may be async. The runner's own `beforeEach` runs only once for the whole property. */
  readonly beforeEach?: (() => unknown) | undefined;
  /** Runs after each input, also one that was discarded or that failed. It may be async. */
  readonly afterEach?: (() => unknown) | undefined;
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

/**
 * A test of vitest, jest or `node:test` that calls `body` with many values of its parameters' types.
 *
 * @example
 * property("sorting keeps the length", (xs: Int[]) => sort(xs).length === xs.length);
 */
export declare const property: Declare & { readonly skip: Declare; readonly only: Declare };

/**
 * A property inside a test of any runner, or in a script. It rejects with the report, so await it or return it.
 *
 * @example
 * test("sorting keeps the length", () => check((xs: Int[]) => sort(xs).length === xs.length));
 */
export declare function check<Args extends unknown[]>(
  body: (...args: Args) => unknown,
  options?: PropertyOptions<[Args][Args extends unknown ? 0 : never]>,
): Promise<void>;

/** Discards the input unless the condition holds. */
export declare function assume(condition: unknown): asserts condition;

/**
 * Values that depend on others. They are guided, shrunk and remembered with the arguments. An empty range discards the input.
 *
 * @example
 * property("an item is found", (xs: Int[]) => xs.includes(xs[draw.int(0, xs.length - 1)]));
 */
export declare const draw: {
  /**
   * A whole number from `low` to `high`, both included.
   *
   * @example
   * const at = draw.int(0, xs.length - 1);
   */
  int(low: number, high: number): number;
  /**
   * A `bigint` from `low` to `high`, both included.
   *
   * @example
   * const key = draw.int(1n, order - 1n);
   */
  int(low: bigint, high: bigint): bigint;
  /**
   * A number from `low` to `high`, both included.
   *
   * @example
   * const share = draw.float(0, total);
   */
  float(low: number, high: number): number;
  /**
   * One item of any iterable. An empty one discards the input.
   *
   * @example
   * const id = draw.pick(rows.keys());
   */
  pick<T>(items: Iterable<T>): T;
  /**
   * The output of a Standard Schema, such as zod's, or a value of a fast-check arbitrary.
   *
   * @example
   * const email = draw.from(z.email());
   * const rows = draw.from(fc.array(fc.uuid(), { minLength: size }));
   */
  from<T>(source: StandardSchemaOf<T> | ArbitraryOf<T>): T;
};

interface StandardSchemaOf<Output> {
  readonly "~standard": { readonly types?: { readonly output: Output } | undefined };
}

interface ArbitraryOf<T> {
  generate(random: never, bias: never): { readonly value: T };
}

/**
 * Says that the property proves something only if the condition is true for some input. The search aims for that. If no
 * test meets it, the property gives up, and names the label.
 *
 * @example
 * sometimes("an order was refunded", shop.refunds > 0);
 */
export declare function sometimes(label: string, condition: unknown): void;

/**
 * Makes a call of the target, and gives its result. Where the types allow, an argument or a field of one may be an earlier
 * result of that target, or a field of such a result. If an argument can only be a result and there is none yet, the call
 * is skipped, and gives `undefined`. A failure is reported as a script.
 *
 * @example
 * property("stock is conserved", async (calls: Call<Shop>[]) => {
 *   const shop = new Shop();
 *   for (const call of calls) await apply(shop, call);
 *   return shop.total() === 10;
 * });
 */
export declare function apply<Target extends object, Name extends keyof Target & string>(
  target: Target,
  call: { readonly method: Name; readonly args: readonly unknown[] },
): ResultOf<Target[Name]>;

type ResultOf<Method> = Method extends (...args: never) => infer Result ? Result : never;

export interface UnreliableOptions {
  /** With `false`, calls are only held back, and none is made to reject. Default: `true`. */
  readonly fails?: boolean | undefined;
  /** Makes what a call rejects with. Default: a plain `Error`. */
  readonly error?: (() => unknown) | undefined;
}

/**
 * Wraps an async function, or an object with async methods, as a dependency that is late or fails. Each call may be held
 * back before or after it takes effect, so that others overtake it. It may reject before it takes effect, or after. It runs
 * at most once. Fields, getters and synchronous methods stay as they are. A failure shrinks to the fewest faults, and the
 * report lists them in order. Call it in a property's body.
 *
 * @example
 * property("a retry charges once", async (order: Order) => {
 *   const gateway = new FakeGateway();
 *   await checkout(order, unreliable(gateway, { error: () => new Timeout() })).catch(() => {});
 *   return gateway.charges.length <= 1;
 * });
 */
export declare function unreliable<Dependency extends object>(
  dependency: Dependency,
  options?: UnreliableOptions,
): Dependency;
