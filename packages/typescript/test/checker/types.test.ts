// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are TypeScript, with template literal types
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { TypeReader } from "../../src/checker/index.js";
import { isRefusal, type Refusal, type Schema } from "../../src/schema.js";
import { IMPORT, project, removeProjects, SMALL_CONFIG, show } from "./support.js";

afterAll(removeProjects);

const DECLARATIONS = `
  import type { Absent } from "./absent";
  enum Level { Low, High = 10, Named = "named", Same = 10 }
  enum Computed { Size = "abc".length }
  type Plan = "pro" | "free" | "basic";
  type Maybe<T> = T | null;
  type Result<T> = { ok: true; value: T } | { ok: false };
  type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
  type Sum = number | ["+", Sum, Sum];
  interface Tree<T> { value: T; children: Tree<T>[] }
  interface User { name: string; email?: string; manager: User | null }
  interface Row extends Array<string> {}
  interface Stream { head: number; tail: Stream }
  interface Nest<T> { value: T; next?: Nest<T[]> }
  interface Bush<T> { left?: Bush<[T]>; right?: Bush<T[]> }
  interface Orphan extends Absent { id: string }
  interface Secret extends Vault {}
  class Vault { private key = "" }
  class Account { id = "" }
  class Stack {
    size = 0;
    push(item: number): void {}
    pop(): void {}
    at(index: number): void;
    at(name: string, deep?: boolean): void;
    at(): void {}
    private grow(): void {}
  }
  type Values = { theme: string; size: Int };
  type Action = { type: "add"; by: Int } | { type: "name"; by: string };
  interface Settings {
    set<K extends keyof Values>(key: K, value: Values[K]): void;
    reset?(): void;
  }
  interface Bus {
    emit<K extends "a" | "b">(name: K, ...args: { a: []; b: [1, 2?] }[K]): void;
    any<T, K extends "a" | "b">(item: T, keys: K[]): void;
  }
  class Hooked { onChange?: () => void; run() {} }
  type Grants = Record<Absent, boolean>;
  declare function wrap<T>(make: () => T): { inner: T };
  const Knot = wrap(() => [Knot][0]).inner;
  const Partly = { a: 1, b: absentValue };
  declare const brand: unique symbol;
  const SIZES = ["small", "medium", "large"] as const;
  const PRICES = { tea: 1, coffee: 2, milk: 3 };`;

type Row = readonly [written: string, read: string];

const TYPES: readonly Row[] = [
  [
    "Call<Settings>",
    '{method: "set", args: ["theme", string] | ["size", int]} | {method: "reset", args: []}',
  ],
  [
    "Call<Bus>",
    '{method: "emit", args: ["a", ...[]] | ["b", ...[1, 2?]]} | {method: "any", args: [unknown, array<"a" | "b">]}',
  ],
  ["Call<Hooked>", '{method: "run", args: []}'],
  ["Call<{ f(a: 1): void }> extends Call<{ f(a: number): void; g(): void }> ? 1 : 0", "1"],
  [
    "[Map<string, never>, Set<[never]>, { a: never } | 1, { a?: { b: never } }]",
    "[empty Map, empty Set, 1, {}]",
  ],
  [
    "Record<string, { a: 1 | 2 }> & Record<number, { a: 2 | 3; b?: 1 }>",
    "{[string]: {a: 1 | 2}, [number]: {a: 2, b?: 1}}",
  ],
  [
    "{ id: number; x: { a: 1 } } & Record<string, { b: 1 }>",
    "{id: number, x: {a: 1, b: 1}, [string]: {b: 1}}",
  ],
  ["keyof typeof Partly", '"a" | "b"'],
  [
    "[boolean, number, bigint, string, Date, null, undefined, void]",
    "[boolean, number, bigint, string, date, null, undefined, undefined]",
  ],
  ["[unknown, any, object, {}]", "[unknown, unknown, objects, defined]"],
  ["[Int, AnyNumber, -1.5, -7n, true, 'a\"😀']", '[int, anyNumber, -1.5, -7n, true, "a\\"😀"]'],
  ["Level", '0 | 10 | "named"'],
  ["Plan | 3 | -1 | boolean | null", '"pro" | "free" | "basic" | 3 | -1 | boolean | null'],
  ["Exclude<Plan, 'free'>", '"pro" | "basic"'],
  ["(typeof SIZES)[number]", '"small" | "medium" | "large"'],
  ["keyof typeof PRICES", '"tea" | "coffee" | "milk"'],
  ["Maybe<string>", "string | null"],
  ["Result<'b' | 'a'>", '{ok: true, value: "b" | "a"} | {ok: false}'],
  ["Json", "null | boolean | number | string | array<^2> | {[string]: ^2}"],
  ["Tree<boolean>", "{value: boolean, children: array<^2>}"],
  ["User", "{name: string, email?: string, manager: ^2 | null}"],
  [
    "{ a?: 1 | undefined; b?: never; c?: undefined; d: 1 | undefined; e?: boolean }",
    "{a?: 1, d: 1 | undefined, e?: boolean}",
  ],
  ["{ __proto__: 1; 'a b': 2; 3: 3; __x: 4 }", "{__proto__: 1, a b: 2, 3: 3, __x: 4}"],
  ["Required<Pick<User, 'email'>> & { id: Int }", "{email: string, id: int}"],
  ["({ kind: 'a' } | { kind: 'b' }) & { kind: 'b' }", '{kind: "b"}'],
  ["Record<Plan, 0>", "{pro: 0, free: 0, basic: 0}"],
  [
    "[Record<Int, 0>, Record<`x${string}`, 0>, Record<string, never>, never[]]",
    "[{[int]: 0}, {[`x<string>`]: 0}, {}, []]",
  ],
  ["readonly [string, boolean?, ...bigint[]]", "[string, boolean?, ...bigint]"],
  ["[...string[], 1]", "[...string, 1]"],
  ["[Row, ArrayLike<1>, string[] & { 0: 'a' }]", '[array<string>, array<1>, ["a", ...string]]'],
  ["[ReadonlyMap<string, Set<1>>, Readonly<Date>, Promise<1>]", "[map<string, set<1>>, date, promise<1>]"],
  ["[Uint8Array, BigInt64Array, ArrayBuffer]", "[Uint8Array, BigInt64Array, ArrayBuffer]"],
  [
    "[`a${number}-${Int}${bigint}`, `${any}!`, Uppercase<string>]",
    "[`a<number>-<int><bigint>`, `<string>!`, Uppercase<string>]",
  ],
  [
    "[string & { __brand: 'id' }, { a: 1 } & { [brand]: 1 }, 'a' | (string & {})]",
    '[string, {a: 1}, "a" | string]',
  ],
  [
    "(n: Int, account: Account, flag?: boolean, ...rest: symbol[]) => Promise<void>",
    "(n: int, account: unknown, flag?: boolean, ...rest: array<unknown>) => promise<undefined>",
  ],
  ["{ keep: (n: number) => n is 1 }", "{keep: (n: number) => boolean}"],
  [
    "Ints<{ a: number[]; b: Map<number, Date>; c: 0.5; d: AnyNumber; f: () => number }>",
    "{a: array<int>, b: map<int, date>, c: 0.5, d: anyNumber, f: () => int}",
  ],
  ["[Ints<Sum>, number]", '[int | ["+", int | ^2, int | ^2], number]'],
  ["Partial<Ints<{ a: number }>>", "{a?: int}"],
  ["Call<Ints<Pick<Stack, 'push'>>>", '{method: "push", args: [int]}'],
  [
    "Call<Stack>",
    '{method: "push", args: [number]} | {method: "pop", args: []} | {method: "at", args: [number] | [string, boolean?]}',
  ],
];

const BODIES: readonly Row[] = [
  ["() => true", ""],
  ["(x?: undefined) => true", "x?: undefined"],
  ["<K extends keyof Values>(x: Partial<Pick<Values, K>>) => true", "x: {theme?: string, size?: int}"],
  ["(x: Record<string, 'a'> & { k: 'a' | 'b' }) => true", 'x: {k: "a", [string]: "a"}'],
  ["(...x: [1] | [2, 3]) => true", "...x: [1] | [2, 3]"],
  ["(({ a }) => true) satisfies (x: { a: 1 }) => boolean", "{ a }: {a: 1}"],
  ["<K extends keyof Values>(k: K, v: Values[K]) => true", '...arguments: ["theme", string] | ["size", int]'],
  [
    "<K extends Action['type']>(k: K, by: Extract<Action, { type: K }>['by']) => true",
    '...arguments: ["add", int] | ["name", string]',
  ],
  [
    "<K extends 1 | 2>(x: { k: K; v: K extends 1 ? 'one' : 'two' }) => true",
    '...arguments: [{k: 1, v: "one"}] | [{k: 2, v: "two"}]',
  ],
  ["<K extends 'a' | 'b'>(x: { [P in K]: P }) => true", 'x: {a: "a", b: "b"}'],
  ["<K extends keyof Values>(x: Pick<Values, K>) => true", "x: {theme: string, size: int}"],
  [
    "(a: string, b = 3, c?: Plan, ...d: 1[]) => true",
    'a: string, b?: number, c?: "pro" | "free" | "basic", ...d: array<1>',
  ],
  ["({ a,\n b }: { a: 1; b: 2 }, [c]: [3]) => true", "{ a, b }: {a: 1, b: 2}, [c]: [3]"],
  [
    "<T extends 'a' | 'b'>(t: `${Uppercase<T>}!`, u: `a${Lowercase<string>}`) => true",
    't: "A!" | "B!", u: `a<Lowercase<string>>`',
  ],
  [
    "<K extends PropertyKey, L extends 'a' | 'b', V>(k: Record<K, V>, l: Record<L, 1>) => true",
    "k: {[string]: int, [number]: int}, l: {a: 1, b: 1}",
  ],
  [
    "(a: RegExp, b: TypeError, c: { run(n: 1): void }) => true",
    "a: RegExp, b: TypeError, c: {run: (n: 1) => undefined}",
  ],
  ["function (this: Account, a: 1) {}", "a: 1"],
  [
    "<T, U extends 'b' | 'a'>(t: T[], u: U | null, n: NonNullable<T>, m: NoInfer<U>) => true",
    't: array<int>, u: "b" | "a" | null, n: int, m: "b" | "a"',
  ],
  ["<T extends { z: 1; a: 1 }, K extends keyof T>(t: T, k: K) => true", 't: {z: 1, a: 1}, k: "z" | "a"'],
  ["((a) => true) satisfies (a: bigint) => boolean", "a: bigint"],
];

const REFUSED: readonly Row[] = [
  [
    "(order: { lines: { account?: Account }[] }) => true",
    "order.lines[number].account is an instance of the class Account",
  ],
  ["(x: { 'a b': Account | null }) => true", 'x["a b"] is an instance of the class Account'],
  ["(x: WeakSet<object>) => true", "x is an instance of the class WeakSet"],
  ["(x: Account & { a: 1 }) => true", "x is an instance of the class Account"],
  ["(x: IterableIterator<1>) => true", "an object with the method"],
  ["(x: Readonly<Stack>) => true", "x is an instance of the class Stack"],
  ["(x: Iterable<1>) => true", "an object with the method [iterator]"],
  ["(x: Secret) => true", "whose field key is private"],
  ["(x: { [brand]: 1 }) => true", "whose field [brand] is private or has a symbol as its key"],
  ["(x: { a?: never; b: [never] }) => true", "x.b[0] has the type never"],
  ["(x: () => symbol) => true", "x() is a symbol"],
  ["(x: { s?: Stream }) => true", "x.s has no finite value"],
  ["(x: Nest<1>) => true", "has a type that unfolds without end"],
  ["(x: Bush<1>) => true", "x has a type that unfolds without end, or has over 20,000 parts"],
  ["(x: typeof Account) => true", "x has the type typeof Account, which pun cannot draw"],
  ["(x: Computed) => true", "which pun cannot draw"],
  ["(x: '\\ud800') => true", "which pun cannot draw"],
  ["(x: 1e999) => true", "which pun cannot draw"],
  ["(x: `a${string}` & `${string}b`) => true", "which pun cannot draw"],
  ["(x: <T>(t: T) => T) => true", "x is a generic function"],
  ["(x: Stack['at']) => true", "x is a function with several signatures"],
  ["(...x: any) => true", "x is a rest parameter"],
  ["(x: Partial<typeof Knot>) => true", "x has a type made from Knot, which is implicitly any"],
  ["(a: 1, x) => true", "x has no type"],
  ["({ x }) => true", "{ x } has no type"],
  ["(...x) => true", "x has no type"],
  ["3 as any", "The property's body has the type any"],
  ["...([] as any[])", "The property's body is passed in a spread"],
];

const UNRESOLVED: readonly Row[] = [
  ["(x: { a: Missing[] }) => true", "x.a[number] has the type Missing, which does not resolve"],
  ["(x: Absent) => true", "x has the type Absent, which does not resolve"],
  ["(x: Absent | null) => true", "does not resolve"],
  ["(x: Orphan) => true", "x has the type Absent, which does not resolve"],
  ["(x: Pick<Absent, 'a'>) => true", "does not resolve"],
  ["(x: { grants: Grants }) => true", "x.grants has the type Absent, which does not resolve"],
  ["(x: Call<Absent>[]) => true", "x[number] has the type Absent, which does not resolve"],
  ["(x: Absent extends 1 ? 2 : 3) => true", "does not resolve"],
  ["missing", "The property's body has a type that does not resolve"],
];

const reader = new TypeReader();
afterAll(() => reader.close());
const file = `${project(SMALL_CONFIG)}/a.test.ts`;

async function read(bodies: readonly string[], more = ""): Promise<(Schema | Refusal)[]> {
  const calls = bodies.map((body) => `property("p", ${body});`);
  const found = await reader.properties(file, [IMPORT, DECLARATIONS, more, ...calls].join("\n"));
  return found.calls.map(({ result }) => result);
}

/** All the rows share one file, and so one program. */
function table(title: string, rows: readonly Row[], check: (shown: string, expected: string) => void): void {
  describe(title, () => {
    let results: readonly (Schema | Refusal)[];
    beforeAll(async () => {
      results = await read(rows.map(([body]) => body));
    }, 60_000);
    for (const [i, [body, expected]] of rows.entries()) test(body, () => check(show(results[i]), expected));
  });
}

const typeRows = TYPES.map(([written, expected]): Row => [`(x: ${written}) => true`, `x: ${expected}`]);
table("reads", [...typeRows, ...BODIES], (shown, expected) => expect(shown).toBe(expected));
table("refuses", REFUSED, (shown, expected) => expect(shown).toContain(expected));
table("cannot resolve", UNRESOLVED, (shown, expected) => expect(shown).toContain(expected));

test("reads a thousand literals and a thousand fields, in order", async () => {
  const names = Array.from({ length: 1000 }, (_, i) => `n${999 - i}`);
  const more = `type Name = ${names.map((name) => `"${name}"`).join(" | ")};
    interface Wide { ${names.map((name) => `${name}?: Name`).join("; ")} }`;
  const [wide] = await read(["(x: Wide) => true"], more);
  if (isRefusal(wide)) throw new Error(show(wide));
  const [object, union, ...literals] = wide.types;
  expect(object).toEqual({
    kind: "object",
    fields: names.map((name) => ({ name, type: 1, optional: true })),
    indexes: [],
  });
  expect(union.kind).toBe("union");
  expect(literals).toEqual(names.map((value) => ({ kind: "literal", value })));
});

test("warns of a type parameter that a caller chooses, and of no other", async () => {
  const more = `function laws<Item, Key extends "a" | "b">() {
      property("p", (xs: { items: Item[] }, again: Item, table: Record<Key, 1>) => true);
    }`;
  const [inner, own] = await read(
    ["<T, K extends keyof Values>(k: K, v: Values[K], xs: T[], calls: Call<Bus>[]) => true"],
    more,
  );
  expect(inner.warnings).toEqual([
    expect.stringMatching(/^The type of again depends on Item,.* draws it as Int\./),
    expect.stringMatching(/^The type of table depends on Key,.* draws it as "a" \| "b"\./),
  ]);
  expect(own).not.toHaveProperty("warnings");
});
