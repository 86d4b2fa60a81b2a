// Values as JSON, for the store of failures. Reading runs no code, and needs no type.
// What JSON has a form for stays as it is. All else, and any object, is an object with one key that names its kind.
import { BINARY_NAMES } from "../schema.js";
import { binaryOf, contentsOf } from "./binary.js";
import { callbackOf, delayed, delayOf, pureFunction } from "./callbacks.js";

const MOST_TURNS = 1000;

function encode(value: unknown): unknown {
  if (value === undefined) return { undefined: [] };
  if (typeof value === "bigint") return { bigint: [String(value)] };
  if (Object.is(value, -0)) return { number: ["-0"] };
  if (typeof value === "number" && !Number.isFinite(value)) return { number: [String(value)] };
  if (Object(value) !== value) return value;
  if (Array.isArray(value)) return value.map(encode);
  const [callback, delay, binary] = [callbackOf(value), delayOf(value), contentsOf(value)];
  if (callback) return { function: callback.results.map((result) => encode(result())) };
  if (delay) return { Promise: [delay.turns, encode(delay.value)] };
  if (binary) return { [binary.name]: binary.items.map(encode) };
  if (value instanceof Date) return { Date: [value.getTime()] };
  if (value instanceof Map) return { Map: Array.from(value, encode) };
  if (value instanceof Set) return { Set: Array.from(value, encode) };
  return { object: Object.entries(value as object).map(encode) };
}

function decode(data: unknown): unknown {
  if (typeof data !== "object" || data === null) return data;
  if (Array.isArray(data)) return data.map(decode);
  const [[kind, contents]] = Object.entries(data);
  const parts = (contents as unknown[]).map(decode);
  switch (kind) {
    case "undefined":
      return undefined;
    case "bigint":
      return BigInt(String(parts[0]));
    case "number":
      return Number(parts[0]);
    case "function":
      return pureFunction({ parameters: [], results: parts.map((part) => () => part), table: new Map() });
    case "Promise":
      return delayed(Math.min(MOST_TURNS, Number(parts[0])), parts[1]);
    case "Date":
      return new Date(Number(parts[0]));
    case "Map":
      return new Map(parts as [unknown, unknown][]);
    case "Set":
      return new Set(parts);
    case "object":
      return Object.fromEntries(parts as [string, unknown][]);
  }
  const name = BINARY_NAMES.find((one) => one === kind);
  if (name === undefined) throw new TypeError(`No kind of value is called ${kind}`);
  return binaryOf(name, parts as number[]);
}

export const toStored = (value: unknown): string => JSON.stringify(encode(value));

/** Nothing if any of the texts is damaged. */
export function fromStored(texts: readonly string[]): unknown[] | undefined {
  try {
    return texts.map((text) => decode(JSON.parse(text)));
  } catch {
    return undefined;
  }
}
