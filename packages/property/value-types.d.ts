// pun's checker knows these two marks by name. They are optional, so a plain value is assignable to a marked type.
declare const punInt: unique symbol;
declare const punAnyNumber: unique symbol;

type IntMark = { readonly [punInt]?: never };

/** A whole number within 32 bits. */
export type Int = number & IntMark;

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

/** `T`, with an `Int` drawn for every `number` inside it. */
export type Ints<T> = T extends object ? T & IntMark : T extends number ? (number extends T ? Int : T) : T;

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
