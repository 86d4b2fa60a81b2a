// pun's checker knows these marks by name. They are optional, so a plain value is assignable to a marked type.
declare const punInt: unique symbol;
declare const punAnyNumber: unique symbol;
declare const punLimit: unique symbol;

type IntMark = { readonly [punInt]?: never };

// biome-ignore lint/correctness/noUnusedVariables: Only pun's checker reads the arguments, so any two limits are assignable.
interface PunLimit<Name, First, Second> {
  readonly [punLimit]?: never;
}

type Limit<Name, First, Second = never> = { readonly [punLimit]?: PunLimit<Name, First, Second> };

/**
 * A whole number from `Min` to `Max`, which may be any safe integers. `Int` alone is one within 32 bits.
 *
 * @example
 * property("a month has a name", (month: Int<1, 12>) => nameOf(month) !== undefined);
 */
export type Int<Min extends number = never, Max extends number = never> = number &
  ([Min] extends [never] ? IntMark : Limit<"Int", Min, Max>);

/**
 * A finite number from `Min` to `Max`, or a bigint if both are bigints.
 *
 * @example
 * property("a discount never adds", (price: Between<1n, 1000n>, share: Between<0, 1>) => less(price, share) <= price);
 */
export type Between<Min extends number | bigint, Max extends number | bigint> = (Min extends bigint
  ? bigint
  : number) &
  Limit<"Between", Min, Max>;

/**
 * A string, array, typed array, set, map or record whose length or count is from `Min` to `Max`. A string is measured by
 * its `length`, in UTF-16 units.
 *
 * @example
 * property("a message comes back", (key: Sized<Uint8Array, 32>, text: Sized<string, 1, 80>) => open(key, seal(key, text)) === text);
 */
export type Sized<T extends string | object, Min extends number, Max extends number = Min> = T &
  Limit<"Sized", Min, Max>;

/**
 * A string that matches the regular expression as a whole, under the `u` flag.
 *
 * @example
 * property("a code has a department", (sku: Matching<"[A-Z]{3}-\\d{4}">) => departmentOf(sku).length === 3);
 */
export type Matching<Pattern extends string> = string & Limit<"Matching", Pattern>;

/**
 * A string in a common format.
 *
 * @example
 * property("a link keeps its host", (link: Format<"uri">) => shorten(link).host === new URL(link).host);
 */
export type Format<
  Name extends "uuid" | "email" | "uri" | "hostname" | "ipv4" | "ipv6" | "date" | "date-time" | "json",
> = string & Limit<"Format", Name>;

/** Any number, including `NaN` and the infinities. */
export type AnyNumber = number & { readonly [punAnyNumber]?: never };

/** The values of `unknown`, with `NaN` and the infinities among their numbers. */
export type AnyValue =
  | null
  | undefined
  | boolean
  | AnyNumber
  | bigint
  | string
  | Date
  | Uint8Array
  | AnyValue[]
  | Set<AnyValue>
  | Map<AnyValue, AnyValue>
  | { [key: string]: AnyValue };

/** `T`, with an `Int` drawn for every `number` inside it. A narrower type stays as it is. */
export type Ints<T> = T extends object
  ? T & IntMark
  : T extends number
    ? number extends T
      ? typeof punLimit extends keyof T
        ? T
        : Int
      : T
    : T;

/** A call of any public method of `T`. `Call<Deque<Int>>[]` is a sequence of commands. */
export type Call<T> = typeof punInt extends keyof T ? Ints<MethodCall<T>> : MethodCall<T>;

type MethodCall<T> = {
  [Name in keyof T & string]: Required<T>[Name] extends (...args: never) => unknown
    ? PunMethodCall<T, Name>
    : never;
}[keyof T & string];

/** pun's checker knows this by name too. It reads a generic method's arguments from the method, where they are related. */
type PunMethodCall<T, Name extends keyof T> = { method: Name; args: Arguments<Required<T>[Name]> };

/** Unlike `Parameters`, this sees up to four overloads. */
type Arguments<Method> = Method extends {
  (...args: infer A): unknown;
  (...args: infer B): unknown;
  (...args: infer C): unknown;
  (...args: infer D): unknown;
}
  ? A | B | C | D
  : never;
