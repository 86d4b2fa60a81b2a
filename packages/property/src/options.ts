// Options come from the project, from a property and from the environment. No compiler need have checked their types.
import { inspect } from "node:util";
import { Misuse } from "@pun-lang/typescript/values";
import type { PropertyOptions, UnreliableOptions } from "../test-api.js";

/** The options that a project gives all its properties. */
export interface Defaults extends Pick<PropertyOptions, "seed" | "tests" | "time" | "corpus"> {
  /** The threads for each pun file. */
  readonly jobs?: number | undefined;
  /** Whether to read and write remembered failures. */
  readonly store?: boolean | undefined;
}

const isWhole = (value: unknown, least: number, most = Number.MAX_SAFE_INTEGER): boolean =>
  typeof value === "number" && Number.isInteger(value) && value >= least && value <= most;

type Name = keyof Defaults | keyof PropertyOptions | keyof UnreliableOptions;

const RULES: Readonly<Record<Name, readonly [wanted: string, test: (value: unknown) => boolean]>> = {
  seed: ["a whole number", (value) => isWhole(value, Number.MIN_SAFE_INTEGER)],
  tests: ["a whole number, 1 or more", (value) => isWhole(value, 1)],
  time: ["a number of seconds above 0", (value) => Number.isFinite(value) && Number(value) > 0],
  timeout: ["a number of milliseconds above 0", (value) => typeof value === "number" && value > 0],
  jobs: ["a whole number from 1 to 256", (value) => isWhole(value, 1, 256)],
  store: ["true or false", (value) => typeof value === "boolean"],
  corpus: ["true or false", (value) => typeof value === "boolean"],
  using: [
    "an object, such as { Money }",
    (value) => typeof value === "object" && value !== null && !Array.isArray(value),
  ],
  beforeEach: ["a function", (value) => typeof value === "function"],
  afterEach: ["a function", (value) => typeof value === "function"],
  fails: ["true or false", (value) => typeof value === "boolean"],
  error: [
    "a function that returns the error, such as () => new Error()",
    (value) => typeof value === "function",
  ],
  examples: ["a list of lists of arguments", (value) => Array.isArray(value) && value.every(Array.isArray)],
};

function requireOptions(callee: string, names: readonly Name[], options: unknown): void {
  if (typeof options !== "object" || options === null)
    throw new Misuse(`${callee} takes an object of options, but got ${inspect(options)}.`);
  for (const [key, value] of Object.entries(options)) {
    const name = names.find((one) => one === key);
    if (!name) throw new Misuse(`${callee} has no option \`${key}\`. Its options: ${names.join(", ")}`);
    const [wanted, test] = RULES[name];
    if (value !== undefined && !test(value))
      throw new Misuse(`The option \`${name}\` of ${callee} must be ${wanted}, but is ${inspect(value)}.`);
  }
}

export function requireDefaults(options: Defaults): void {
  requireOptions("pun()", ["seed", "tests", "time", "jobs", "store", "corpus"], options);
}

export function requirePropertyOptions(options: unknown): asserts options is PropertyOptions {
  requireOptions(
    "a property",
    ["seed", "tests", "time", "examples", "beforeEach", "afterEach", "timeout", "using", "corpus"],
    options,
  );
}

export function requireUnreliableOptions(options: unknown): void {
  requireOptions("unreliable()", ["fails", "error"], options);
}

type Given<T> = { readonly [Key in keyof T]?: Exclude<T[Key], undefined> };

/** Leaves out the options that are `undefined`, so that spreading the rest overwrites no default. */
export const withoutGaps = <T extends object>(options: T): Given<T> =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Given<T>;

export const VARIABLES = { seed: "PUN_SEED", tests: "PUN_TESTS", time: "PUN_TIME" } as const;

/** Gives nothing if the variable is not set. */
function switchOf(variable: string): boolean | undefined {
  const text = process.env[variable]?.trim();
  if (!text) return undefined;
  if (text !== "0" && text !== "1") throw new Misuse(`${variable} must be 1 or 0, but is ${inspect(text)}.`);
  return text === "1";
}

export function fromEnvironment(): Given<Pick<Defaults, keyof typeof VARIABLES | "corpus">> {
  const entries = Object.entries(VARIABLES).flatMap(([name, variable]) => {
    const text = process.env[variable]?.trim();
    if (!text) return [];
    const [wanted, test] = RULES[name as Name];
    if (!test(Number(text))) throw new Misuse(`${variable} must be ${wanted}, but is ${inspect(text)}.`);
    return [[name, Number(text)]];
  });
  return { ...Object.fromEntries(entries), ...withoutGaps({ corpus: switchOf("PUN_CORPUS") }) };
}

/** Gives how many inputs to print, or 0. */
export function inputsToShow(): number {
  const text = process.env.PUN_SHOW?.trim() || "0";
  if (!/^\d+$/.test(text))
    throw new Misuse(`PUN_SHOW must be a whole number of inputs, such as 10, but is ${inspect(text)}.`);
  return Number(text);
}

export const isReplayAsked = (): boolean => switchOf("PUN_REPLAY") === true;
