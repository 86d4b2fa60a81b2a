// The release wrote `.pun` when it ran this file with WRITING=1 in the environment.
import { isDeepStrictEqual } from "node:util";
import { type AnyNumber, type AnyValue, type Call, type Int, property } from "pun-lang/test";
import { describe, expect, test } from "vitest";

const { WRITING } = process.env;
const unmet = new Set<unknown[]>();

/**
 * A property with these failed on one input alone. Its bug is now mended, which saves the time of shrinking, and it
 * notes whether the store gave it that input again.
 */
function only<Args extends unknown[]>(...wanted: Args) {
  unmet.add(wanted);
  return {
    holds(...given: unknown[]): boolean {
      if (!isDeepStrictEqual(given, wanted)) return true;
      unmet.delete(wanted);
      return !WRITING;
    },
    options: { examples: WRITING ? [wanted] : [] },
  };
}

const json = only(null, true, 0.1, -(2 ** 53), 'é"\\\n\0\u2028😀');
property(
  "json",
  (none: null, flag: boolean, small: number, large: number, text: string) =>
    json.holds(none, flag, small, large, text),
  json.options,
);

const numbers = only([-0, Number.NaN, Infinity, -Infinity], -(10n ** 30n), undefined);
property(
  "numbers",
  (xs: AnyNumber[], big: bigint, missing: Int | undefined) => numbers.holds(xs, big, missing),
  numbers.options,
);

type Order = { id: `id-${string}`; note?: string; count?: Int; at: [Date, ...Int[]]; next: Order | null };
const order = only<[Order]>({
  id: "id-7",
  count: 3,
  at: [new Date("2024-02-29T23:59:59.999Z"), 1, 2],
  next: { id: "id-", note: "", at: [new Date(-1)], next: null },
});
property("objects", (given: Order) => order.holds(given), order.options);

const keyed = only<[Map<string, Set<Int>>, Record<string, Int>]>(
  new Map([
    ["b", new Set([2, 1])],
    ["", new Set()],
  ]),
  JSON.parse('{ "__proto__": 1, "Date": 2 }'),
);
property(
  "collections",
  (map: Map<string, Set<Int>>, record: Record<string, Int>) => keyed.holds(map, record),
  keyed.options,
);

const anything = only<[AnyValue, unknown]>(
  { a: [Number.NaN, 1n, new Date(5), Uint8Array.of(9)], b: new Map([[null, new Set([undefined])]]) },
  ["x", { object: [] }],
);
property("anything", (value: AnyValue, other: unknown) => anything.holds(value, other), anything.options);

type Binary = [
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
  Buffer,
  ArrayBuffer,
];
const binary = only<[Binary]>([
  Int8Array.of(-128, 1),
  Uint8Array.of(255),
  Uint8ClampedArray.of(254),
  Int16Array.of(-32768),
  Uint16Array.of(65535),
  Int32Array.of(-(2 ** 31)),
  Uint32Array.of(2 ** 32 - 1),
  Float32Array.of(0.5),
  Float64Array.of(0.1, -0),
  BigInt64Array.of(-(2n ** 63n)),
  BigUint64Array.of(2n ** 64n - 1n),
  Buffer.from([1, 2]),
  Uint8Array.of(3, 4).buffer,
]);
property("binary", (all: Binary) => binary.holds(all), binary.options);

interface Queue {
  put(item: string): void;
  take(): string;
}

describe("in a suite", () => {
  const calls = only<[Call<Queue>[]]>([
    { method: "put", args: ["q"] },
    { method: "take", args: [] },
  ]);
  property("calls", (given: Call<Queue>[]) => calls.holds(given), calls.options);
});

test("each of those was given its stored input", () => expect([...unmet]).toEqual([]));

// A function cannot be an example, so the release searched for these two. They still fail.

property("a function", (f: (n: Int) => Int) => !(f(1) === 70 && f(2) === -3 && f(1) === 70));

property("promises", async (f: (key: string) => Promise<Int>) => {
  const settled: number[] = [];
  await Promise.all(["a", "b"].map((key) => f(key).then((n) => settled.push(n))));
  return !((await f("a")) === 5 && (await f("b")) === 9 && settled[0] === 9);
});
