// The keywords of JSON Schema that pun reads, and the narrower types that they stand for.
import { FORMAT_NAMES, type FormatName, type Size, type TypeNode } from "../../schema.js";
import { languageOf } from "../languages.js";
import { Unfit } from "../unfit.js";
import { patternIn } from "./matches.js";
import { MOST_LENGTH } from "./scalars.js";

type Worded = Extract<TypeNode, { kind: "matching" | "format" }>;

export interface Json {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly anyOf?: readonly Json[];
  readonly oneOf?: readonly Json[];
  readonly allOf?: readonly Json[];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly pattern?: string;
  readonly format?: string;
  readonly items?: Json | boolean;
  readonly prefixItems?: readonly Json[];
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly properties?: Readonly<Record<string, Json>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: Json | boolean;
  readonly propertyNames?: Json;
  readonly patternProperties?: Readonly<Record<string, Json>>;
}

export const OPEN: Json = {};
/** A bound as far out as this is only that of the numbers themselves. */
const FAR = Number.MAX_SAFE_INTEGER;

export const sizeOf = (min = 0, max?: number): { size?: Size } =>
  (min === 0 && max === undefined) || min > Math.min(max ?? FAR, MOST_LENGTH / 10)
    ? {}
    : { size: [min, max ?? null] };

export const asJson = (given: Json | boolean | undefined): Json => (typeof given === "object" ? given : OPEN);

export function numberNode(json: Json, isForShapes: boolean): TypeNode {
  const isWhole = json.type === "integer";
  const { minimum = -FAR, maximum = FAR, exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity } = json;
  const low = isWhole
    ? Math.max(Math.ceil(minimum), Math.floor(exclusiveMinimum) + 1)
    : Math.max(minimum, exclusiveMinimum);
  const high = isWhole
    ? Math.min(Math.floor(maximum), Math.ceil(exclusiveMaximum) - 1)
    : Math.min(maximum, exclusiveMaximum);
  // A shape spreads half of its draws over all of a range, which with one bound would make them enormous.
  if (!(low <= high) || (isForShapes && (low <= -FAR || high >= FAR))) return { kind: "number" };
  return { kind: isWhole ? "int" : "number", range: [low + 0, high + 0] };
}

function wordedNode({ format, pattern }: Json): Worded | undefined {
  if (FORMAT_NAMES.includes(format as FormatName)) return { kind: "format", name: format as FormatName };
  // Only a pattern that is anchored at both ends, and has no other assertion, says all that a text is made of.
  const inner = pattern?.match(/^\^(.*[^\\])\$$/s)?.[1];
  const isWhole = inner !== undefined && !/\(\?<?[=!]|\\[bB1-9k]|(?<![[\\])\^|(?<!\\)\$/.test(inner);
  return isWhole && patternIn(inner, "u") ? { kind: "matching", pattern: inner } : undefined;
}

export function stringNode(json: Json, isForShapes: boolean): TypeNode {
  const [size, worded] = [sizeOf(json.minLength, json.maxLength), wordedNode(json)];
  try {
    if (worded && isForShapes) languageOf(worded, size.size?.[0] ?? 0, size.size?.[1] ?? Infinity);
    return { ...(worded ?? { kind: "string" }), ...size };
  } catch (thrown) {
    // The user wrote no such type, so one that pun cannot draw is no reason to refuse the schema.
    if (thrown instanceof Unfit) return { kind: "string", ...size };
    throw thrown;
  }
}

/** A record whose keys have one pattern may be written in two ways. */
export function asRecord(json: Json): Json {
  const [first, ...others] = Object.entries(json.patternProperties ?? {});
  if (!first || others.length > 0 || json.additionalProperties) return json;
  return { ...json, propertyNames: { type: "string", pattern: first[0] }, additionalProperties: first[1] };
}

export function literalsOf(json: Json): readonly unknown[] | undefined {
  return "const" in json ? [json.const] : json.type === "null" ? [null] : json.enum;
}
