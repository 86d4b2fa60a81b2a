// While it shrinks one argument, fast-check hands the others to the test again. It clones those that say how.
import { Arbitrary, cloneMethod, type Random, type Value } from "fast-check";

const isObject = (data: unknown): data is object => typeof data === "object" && data !== null;

/** A clone is made from the start, since the test may have changed the data by then. */
export function cloneable(make: () => unknown): unknown {
  const data = make();
  return isObject(data) ? Object.defineProperty(data, cloneMethod, { value: () => cloneable(make) }) : data;
}

const withoutCloneMethod = <T>(data: T): T =>
  (Array.isArray(data) ? [...data] : isObject(data) ? { ...data } : data) as T;

/** Draws as `inner` does, whose values are `cloneable`. */
export class CloningArbitrary<T> extends Arbitrary<T> {
  constructor(private readonly inner: Arbitrary<T>) {
    super();
  }

  generate(source: Random, biasFactor: number | undefined): Value<T> {
    return this.inner.generate(source, biasFactor);
  }

  canShrinkWithoutContext(value: unknown): value is T {
    return this.inner.canShrinkWithoutContext(value);
  }

  shrink(value: T, context: unknown): ReturnType<Arbitrary<T>["shrink"]> {
    return this.inner.shrink(value, context);
  }

  /** `(xs) => xs.reverse()` would give back data whose clones are not reversed. Given a copy, it is run for each. */
  override map<U>(mapper: (data: T) => U, unmapper?: (data: unknown) => T): Arbitrary<U> {
    return super.map((data) => mapper(withoutCloneMethod(data)), unmapper);
  }
}
