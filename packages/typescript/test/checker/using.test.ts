import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { TypeReader } from "../../src/checker/index.js";
import { IMPORT, project, removeProjects, SMALL_CONFIG, show } from "./support.js";

const DOMAIN = `
  export const LIMIT = 10;
  export enum Level { Low, High }
  export class Money { constructor(readonly cents: number, readonly currency?: "EUR") {} }
  export class NotFound extends Error {}
  export class Invalid extends Error {}
  export class Id {
    private constructor(readonly n: number) {}
    static of(n: number): Id { return new Id(n); }
    private static raw(): Id { return new Id(0); }
    static size(): number { return 1; }
  }
  export class Sealed { private constructor() {} }
  export abstract class Shape { abstract area(): number }
  export class Circle extends Shape { constructor(readonly r: number) { super(); } area() { return 1; } }
  export class Group extends Shape { constructor(...all: Shape[]) { super(); } area() { return 1; } }
  export class Box<T> { constructor(readonly item: T) {} }
  export class Owner { constructor(readonly key: symbol) {} }
  export interface Clock { now(): number }
  export class FixedClock { constructor(readonly at: number) {} now() { return this.at; } }
  export type Email = string & { readonly brand: "Email" };
  export declare function toEmail(text: string): Email | undefined;
  export type Sorted = { readonly items: readonly number[] };
  export type Unsorted = { readonly items: readonly number[] };
  export const empty = () => ({ items: [] as number[] });
  export declare function insert(into: Sorted, item: number): Sorted;
  export type Line = { n: number };
  export declare function cheapest(lines: Line[]): Line | undefined;
  export interface User { name: string }
  export declare function fromSession(key: symbol): User;
  export declare function fetchUser(id: number): Promise<User>;
  export declare function isUser(given: unknown): given is User;
  export declare function label(n: number): string;
  export declare function count(): number;
  export declare function names(): string[];
  export declare function today(): Date;
  export declare function level(): Level;
  export declare function log(): void;
  export declare function parse(text: string): any;
  export declare function same<T>(one: T): T;`;

const DECLARATIONS = `
  import * as domain from "./domain";
  import { Box, Circle, type Clock, type Email, FixedClock, Group, Id, Invalid, type Level, type Line, Money, NotFound } from "./domain";
  import { Owner, Sealed, Shape, type Sorted, type Unsorted, type User, empty, fetchUser, insert, label, toEmail } from "./domain";
  interface Arbitrary<T> { generate(): { value: T }; canShrinkWithoutContext(): boolean }
  interface Schema<I, O = I> { "~standard": { types?: { input: I; output: O } | undefined } }
  declare function arbitrary<T>(): Arbitrary<T>;
  declare function schema<I, O = I>(): Schema<I, O>;
  type Output<S extends Schema<unknown>> = NonNullable<S["~standard"]["types"]>["output"];
  const [Low, High] = [schema<{ n: number }>(), schema<{ n: number }>()];
  declare function sort(given: Unsorted): Sorted;
  declare function price(cents: number): Money;
  declare function price(text: string): Money;
  declare function price(key: symbol): Money;
  type List = { head: 1; tail: List } | null;
  declare function cons(tail: List): List;
  type Token = { a: 1 } | { b: 1 };
  declare function lex(text: string): Token | undefined;
  type Stack<T> = { items: T[] };
  declare function stack<T>(item: T): Stack<T>;
  type Cents = Int & { brand: "Cents" };
  declare function toCents(n: Int): Cents;
  class Hen { constructor(egg: Egg) {} }
  class Egg { constructor(hen: Hen) {} }
  class Wallet { add(money: Money) {} }
  const makers = { Money };
  const options = { using: makers };
  const annotated: { using?: object } = { using: { Money } };`;

const MONEY = 'Money[number, "EUR"?]';

/** A row has a type, the source of `using`, and how the type is drawn. */
const MADE = [
  ["Money", "{ Money }", MONEY],
  ["Money", "makers", MONEY],
  ["Money", "{ ...makers, label }", MONEY],
  ["{ all?: (Money | null)[] }", "domain", `{all?: array<${MONEY} | null>}`],
  ["() => Promise<Money>", "domain", `() => promise<${MONEY}>`],
  ["Call<Wallet>", "domain", `{method: "add", args: [${MONEY}]}`],
  ["Readonly<Money>", "domain", MONEY],
  ["Ints<Money>", "domain", 'Money[int, "EUR"?]'],
  ["Money", "{ price }", "price[number] | price[string]"],
  ["Id", "{ of: Id.of }", "Id.of[number]"],
  ["Money", '{ "a b": () => new Money(1) }', 'using["a b"][]'],
  ["Id", "domain", "Id.of[number]"],
  ["Shape", "{ Circle, Group }", "Circle[number] | Group[...array<^4>]"],
  ["Circle", "domain", "Circle[number]"],
  ["Box<string>", "{ Box: Box<string>, other: Box<1n> }", "Box[string]"],
  ["NotFound", "domain", "NotFound[string?] | NotFound[string?, {cause?: unknown}?]"],
  ["Clock", "domain", "FixedClock[number]"],
  ["Clock", "{}", "{now: () => number}"],
  ["Email", "domain", "toEmail[string]"],
  ["Record<Email, 1>", "domain", "entries"],
  ["Cents", "{ toCents }", "toCents[int]"],
  ["Sorted", "{ empty, insert }", "empty[] | insert[^3, number]"],
  ["Sorted", "{ sort }", "sort[{items: array<number>}]"],
  ["List", "{ cons }", "cons[^3] | null"],
  ["Token | 1", "{ lex }", "lex[string] | 1"],
  ["Stack<string>", "{ stack: stack<string> }", "stack[string]"],
  [
    "[string, number, boolean, string[], Date, Error, unknown]",
    "domain",
    "[string, number, boolean, array<string>, date, Error, unknown]",
  ],
  ["Level", "domain", "0 | 1"],
  ["Line", "domain", "{n: number}"],
  ["User", "domain", "{name: string}"],
  ["Promise<User>", "domain", "promise<{name: string}>"],
  ["string", "{ label }", "label[number]"],
  ["string", "{ trim: (text: string) => text }", "trim[string]"],
  ["[number, Int, Ints<number[]>]", "{ n: arbitrary<number>() }", "[n[], int, array<int>]"],
  ["[readonly number[], Int[]]", "{ all: arbitrary<number[]>() }", "[all[], array<int>]"],
  ["Line", "{ line: () => arbitrary<{ n: 1 | 2 }>() }", "line[]"],
  ["Line", "{ line: (most: 5, least?: 1) => arbitrary<Line>() }", "line[5]"],
  ["{ name: string }", "{ user: arbitrary<User>() }", "user[]"],
  ["{}", "{ user: arbitrary<User>() }", "defined"],
  ["Line", "{ Low }", "Low{n: number}"],
  ["Output<typeof High>", "{ Low, High }", "High{n: number}"],
  ["Line", "{ text: schema<symbol, Line>() }", "textunknown"],
  ["Line", "{ Money, paid: schema<[Money], Line>() }", `paid[${MONEY}]`],
  ["string", "{ text: schema<string>() }", "textstring"],
];

const REFUSED = [
  ["Money", "{}", "x is an instance of the class Money", "{ using: { Money } }"],
  ["Invalid", "{ NotFound }", "x is an instance of the class Invalid", "{ using: { Invalid } }"],
  ["Box<string>", "{}", "class Box", "{ using: { Box: Box<string> } }"],
  ["Box<string>", "domain", "the member Box of using is generic", "{ using: { Box: Box<string> } }"],
  ["Stack<1>", "{ stack }", "the member stack of using is generic", "stack: stack<1>"],
  ["Sealed", "{ Sealed }", "whose constructor is not public", "a function that returns one"],
  ["Shape", "{ Shape }", "which is abstract", "a subclass"],
  ["Owner[]", "{ Owner }", "x[number] → Owner(key) is a symbol", "string"],
  ["Owner", "domain", "x → Owner(key) is a symbol", "string"],
  ["Money", "{ Money, limit: 10 }", "using.limit has the type number", "Leave it out"],
  ["Money", "{ domain }", "using.domain has the type", "...domain"],
  ["Sorted", "{ insert }", "x is made only by insert", "first value"],
  ["Hen", "{ Hen, Egg }", "made only by Egg and Hen, which can only call each other", "first value"],
  ["User", "{ fetchUser }", "fetchUser, an async function", "await it"],
  ["Line", "{ Slow: { ...Low, async: true as const } }", "Slow, an async schema", "async rules"],
];

const reader = new TypeReader();
afterAll(() => reader.close());
afterAll(removeProjects);
const file = `${project({ ...SMALL_CONFIG, "domain.ts": DOMAIN })}/a.test.ts`;

async function read(calls) {
  const lines = calls.map(([type, options]) => `property("p", (x: ${type}) => true, ${options});`);
  const found = await reader.properties(file, [IMPORT, DECLARATIONS, ...lines].join("\n"));
  return found.calls.map(({ result }) => result);
}

function table(title, rows, check) {
  describe(title, () => {
    let results = [];
    beforeAll(async () => {
      results = await read(rows.map(([type, using]) => [type, `{ using: ${using} }`]));
    }, 60_000);
    for (const [at, [type, using, ...expected]] of rows.entries())
      test(`${type}, using ${using}`, () => check(results[at], ...expected));
  });
}

table("makes", MADE, (result, expected) => expect(show(result)).toBe(`x: ${expected}`));

table("refuses", REFUSED, (result, problem, remedy) => {
  expect(show(result)).toContain(problem);
  expect(result.remedy).toContain(remedy);
});

test("reads options from a variable, and notes those whose type hides the members", async () => {
  const [plain, annotated, spread, hidden] = await read([
    ["Money", "options"],
    ["Money", "annotated"],
    ["Money", "{ ...options, tests: 5 }"],
    ["Line", "{ ...annotated }"],
  ]);
  expect([plain, annotated, spread].map(show)).toEqual(Array(3).fill(`x: ${MONEY}`));
  expect(hidden.isUsingUnread).toBe(true);
});

test("forges no brand that a member makes", async () => {
  const [made, forged] = await read([
    ["Email", "{ using: { toEmail } }"],
    ["Email", "{}"],
  ]);
  expect([made, forged].map(({ types }) => types.flatMap(({ brand }) => brand ?? []))).toEqual([
    [],
    ["Email"],
  ]);
});
