import { inspect } from "node:util";
import type { Options } from "./api.js";

const isWhole = (value: unknown, least: number, most = Number.MAX_SAFE_INTEGER): boolean =>
  typeof value === "number" && Number.isInteger(value) && value >= least && value <= most;

const RULES: Readonly<Record<keyof Options, readonly [wanted: string, test: (value: unknown) => boolean]>> = {
  seed: ["a whole number", (value) => isWhole(value, Number.MIN_SAFE_INTEGER)],
  tests: ["a whole number, 1 or more", (value) => isWhole(value, 1)],
  time: ["a number of seconds above 0", (value) => Number.isFinite(value) && Number(value) > 0],
  jobs: ["a whole number from 1 to 256", (value) => isWhole(value, 1, 256)],
  store: ["true or false", (value) => typeof value === "boolean"],
};

/** vitest does not check the types in a configuration. */
export function requireValid(options: Options): void {
  if (typeof options !== "object" || options === null)
    throw new TypeError(`pun() takes an object of options, but got ${inspect(options)}.`);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, name))
      throw new TypeError(`pun() has no option \`${name}\`. Its options: ${Object.keys(RULES).join(", ")}`);
    const [wanted, test] = RULES[name as keyof Options];
    if (value !== undefined && !test(value))
      throw new TypeError(`The option \`${name}\` of pun() must be ${wanted}, but is ${inspect(value)}.`);
  }
}
