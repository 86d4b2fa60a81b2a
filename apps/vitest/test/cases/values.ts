// biome-ignore-all lint/suspicious/noSelfCompare: equal calls are compared on purpose
// pun draws every kind of value that a type allows, and no other.
import {
  type AnyNumber,
  type AnyValue,
  assume,
  type Call,
  type Int,
  type Ints,
  property,
} from "pun-lang/test";
import { expect } from "vitest";

type Plan = "free" | "pay-as-you-go";
enum Level {
  Low = 1,
  High = 10,
}
type Action = { type: "add"; amount: number } | { type: "clear" };
type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
interface Tree<T> {
  value: T;
  children: Tree<T>[];
}
interface User {
  name: string;
  email?: string;
  manager: User | null;
}
class Stack {
  #items: number[] = [];
  push(item: number): void {
    this.#items.push(item);
  }
  pop(): number | undefined {
    return this.#items.pop();
  }
  size(): number {
    return this.#items.length;
  }
}
class Account {
  constructor(readonly id: string) {}
  close(): void {}
}

property("numbers are finite", (n: number) => Number.isFinite(n));
property("Int is whole", (n: Int, o: Ints<{ sizes: number[] }>) =>
  [n, ...o.sizes].every((x) => Object.is(x | 0, x)),
);
property("strings are well formed", (s: string) => !/\p{Surrogate}/u.test(s));
property(
  "literals and enums",
  (plan: Plan, level: Level) => ["free", "pay-as-you-go"].includes(plan) && [1, 10].includes(level),
);
property(
  "an optional field is never undefined",
  (o: { retries?: number }) => typeof { retries: 3, ...o }.retries === "number",
);
property("null is not undefined", (name: string | null) => name === null || typeof name === "string");
property("dates are valid", (date: Date) => date.getUTCFullYear() >= 1 && date.getUTCFullYear() <= 9999);
property(
  "templates fit",
  (id: `user-${number}`) => id.startsWith("user-") && Number.isFinite(Number(id.slice(5))),
);
property(
  "tuples fit",
  (row: readonly [string, boolean?, ...bigint[]]) =>
    typeof row[0] === "string" && row.slice(2).every((n) => typeof n === "bigint"),
);
property(
  "records are plain",
  (table: Record<string, { n: number }>) => Object.getPrototypeOf(table) === Object.prototype,
);
property(
  "a record of literals has every key",
  (fees: Record<Plan, number>) => Object.keys(fees).length === 2,
);
property(
  "mapped types",
  (user: Required<Pick<User, "email">> & { id: Int }) =>
    typeof user.email === "string" && Object.keys(user).length === 2,
);
property("functions are pure", (f: (o: { n: Int }) => string, n: Int) => f({ n }) === f({ n }));
property("generics", <T>(xs: T[]) => void expect(xs.toReversed().toReversed()).toEqual(xs));
property("no parameters", () => 1 + 1 === 2);

// expect failed: "pay-as-you-go"
property("each literal", (plan: Plan) => plan.length < 5);

// expect failed: [{ type: "clear" }]
property(
  "each variant",
  (actions: Action[]) =>
    actions.reduce((sum, a) => (a.type === "add" ? sum + Math.abs(a.amount) : -1), 0) >= 0,
);

// expect failed: { name: "", email: "", manager: null }
property("a present field", (user: User) => !("email" in user));

// expect failed: { name: "", manager: { name: "", manager: null } }
property("a recursive interface", (user: User) => user.manager === null);

// expect failed: { value: false, children: [{ value: true, children: [] }] }
property("a generic interface", (tree: Tree<boolean>) => tree.children.every((child) => !child.value));

// expect failed: -0
property("negative zero", (n: number) => Object.is(JSON.parse(JSON.stringify(n)), n));

// expect failed, as on 0.5
property("fractions", (n: number) => Math.round(n) === n);

// expect failed: 2147483648
property("beyond 32 bits", (n: number) => {
  assume(Number.isSafeInteger(n) && n >= 0);
  return n >> 1 === Math.floor(n / 2);
});

// expect failed: NaN
property("not a number", (n: AnyNumber) => n >= 0 || n < 0);

// expect failed: NaN
property("any value", (x: AnyValue) => [x].indexOf(x) === 0);

// expect failed, as on 9007199254740993n
property("bigints", (n: bigint) => BigInt(Number(n)) === n);

// expect failed: new Set([0, 1, -1])
property("sets", (set: Set<Int>) => set.size < 3);

// expect failed: new Map([["", [0]]])
property("maps", (map: ReadonlyMap<string, Int[]>) => [...map.values()].every((xs) => xs.length === 0));

// expect failed: new Uint8Array([128])
property(
  "bytes",
  (bytes: Uint8Array) =>
    new TextEncoder().encode(String.fromCharCode(...bytes.subarray(0, 99))).length ===
    Math.min(99, bytes.length),
);

// expect failed, as on new Date("1972-02-29")
property("a leap day", (date: Date) => {
  const next = new Date(date);
  next.setUTCFullYear(date.getUTCFullYear() + 1);
  return next.getUTCMonth() === date.getUTCMonth();
});

// expect failed, as on [[[]]]
property("nested JSON", (json: Json) => !JSON.stringify(json).startsWith("[[["));

// expect failed, as on new Map()
property("anything", (value: unknown) => !(value instanceof Map));

// expect failed, as on [0, 1], (n) => n === 0
property(
  "callbacks",
  (xs: Int[], keep: (n: Int) => boolean) => xs.some(keep) === (xs.length > 0 && xs.every(keep)),
);

// expect failed: [{ method: "pop", args: [] }]
property("calls", (calls: Call<Stack>[]) => {
  const stack = new Stack();
  let size = 0;
  for (const { method, args } of calls) {
    Reflect.apply(stack[method], stack, args);
    size += method === "push" ? 1 : method === "pop" ? -1 : 0;
  }
  expect(stack.size()).toBe(size);
});

// expect refused: "order.account", "Account"
property("a class", (order: { account: Account }) => order.account.id !== "");

// expect refused: "untyped"
property("no type", (untyped) => untyped === untyped);
