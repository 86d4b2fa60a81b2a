// Each of these passes: a value is drawn for its type, and is of that type.
import {
  type AnyNumber,
  type AnyValue,
  assume,
  type Call,
  type Int,
  type Ints,
  type PropertyOptions,
  property,
} from "pun-lang/test";
import { describe, expect } from "vitest";

const isInt = (n: number): boolean => Number.isInteger(n) && n >= -(2 ** 31) && n < 2 ** 31;

export const plain: number[] = [1 as Int, 1 as AnyNumber];
export const marked: [Int, AnyNumber, Ints<{ n: number }>, AnyValue] = [1, 0.5, { n: 1 }, new Map([[1n, [null]]])];

enum Colour {
  Red,
  Green = "green",
}

class Stack<T> {
  private items: T[] = [];
  push(item: T): void {
    this.items.push(item);
  }
  drop(count: number): void {
    this.items.splice(0, count);
  }
}

interface Tree {
  readonly key: Int;
  readonly children: readonly Tree[];
}

describe("holds", () => {
  property("Int", (n: Int) => isInt(n));
  property("number", (n: number) => Number.isFinite(n));
  property("Ints", ({ xs, at }: Ints<{ xs: number[]; at: [number] }>) => [...xs, ...at].every(isInt));
  property("Call", (calls: Call<Ints<Stack<number>>>[]) =>
    calls.every(({ method, args }) => ["push", "drop"].includes(method) && args.length === 1 && isInt(args[0])),
  );
  property("primitives", (b: boolean, n: bigint, text: string, none: null, missing: undefined) => {
    expect([typeof b, typeof n, typeof text, none, missing]).toEqual(["boolean", "bigint", "string", null, undefined]);
  });
  property("literals", (colour: Colour, tag: "a" | 1, id: `id-${string}`) => {
    expect([0, "green"]).toContain(colour);
    expect(["a", 1]).toContain(tag);
    expect(id).toMatch(/^id-/);
  });
  property("an optional field", (given: { n?: Int }) => !("n" in given) || isInt(given.n as number));
  property("a tuple", ([first, ...rest]: [string, ...Int[]]) => typeof first === "string" && rest.every(isInt));
  property("collections", (map: Map<string, Int>, set: Set<Int>, record: Record<string, Int>) =>
    [...map.values(), ...set, ...Object.values(record)].every(isInt),
  );
  property("bytes", (a: Uint8Array, b: Buffer, c: ArrayBuffer) =>
    a instanceof Uint8Array && Buffer.isBuffer(b) && c instanceof ArrayBuffer,
  );
  property("Date", (date: Date) => date.getUTCFullYear() >= 1 && date.getUTCFullYear() <= 9999);
  property("recursion", (tree: Tree) => isInt(tree.key) && Array.isArray(tree.children));
  property("unknown", (value: unknown) => typeof value !== "number" || Number.isFinite(value));
  property("a pure function", (f: (n: Int) => string, n: Int) => f(n) === f(n));
  property("an async function", async (f: () => Promise<Int>) => f() instanceof Promise && isInt(await f()));
  property("a type parameter", <T>(item: T) => isInt(item as number));
  property("assume", (text: string | undefined) => {
    assume(text !== undefined);
    return text.length >= 0;
  });
});

const every: PropertyOptions<[Int]> = { tests: 30, time: 600, seed: 3, examples: [[1], [2]] };
export const none: PropertyOptions = { tests: undefined, time: undefined, seed: undefined, examples: undefined };
// @ts-expect-error: an example has the types of the parameters
export const wrong: PropertyOptions<[Int]> = { examples: [["1"]] };

property("its own options", (n: Int) => isInt(n), every);
property("the plugin's options", (n: Int) => isInt(n));
property.skip("skipped", (_: Int) => false, { tests: 1 });

// Each of these fails.

const patient = { tests: 10_000 };

property("returns false", (n: Int, text: string) => n < 100 || text.length === 0, patient);
property("fails an expect", (xs: Int[]) => expect(xs.length).toBeLessThan(2), patient);
property("throws", (n: Int) => {
  if (n > 0) throw new Error("too large");
});
property("rejects", async (n: Int) => {
  await Promise.resolve();
  if (n > 0) throw new Error("too large");
});
property("AnyNumber", (n: AnyNumber) => !Number.isNaN(n), patient);
property("AnyValue", (value: AnyValue) => typeof value !== "number" || Number.isFinite(value), patient);
property("an example", (n: Int) => Math.imul(n, 2654435761) !== Math.imul(918273645, 2654435761), {
  tests: 1,
  examples: [[918273645]],
});
property("discards all", (_: Int) => assume(false), { tests: 10 });
