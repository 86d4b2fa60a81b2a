// Typed arrays, `Buffer` and `ArrayBuffer`.
import { BINARY_NAMES, type BinaryName } from "../schema.js";
import { type Builder, type Codec, converted } from "./codec.js";
import { tagged } from "./recipe.js";
import type { Scalars } from "./scalars.js";

export type Items = (number | bigint)[];

/** A DOM environment has classes of its own, so they are looked up each time, and told by name. */
export function binaryOf(name: BinaryName, items: Items): unknown {
  if (name === "ArrayBuffer") return Uint8Array.from(items as number[]).buffer;
  return (globalThis as unknown as Record<string, { from(items: Items): unknown }>)[name].from(items);
}

/** The elements around a view are looked at only if they are at most this many. */
const WIDEST_MARGINS = 64;

export interface Contents {
  readonly name: BinaryName;
  readonly items: Items;
  /** A view into a larger buffer has these elements before and after it, unless they are too many to tell. */
  readonly margins?: readonly [Items, Items] | "wide" | undefined;
}

function marginsOf(name: BinaryName, view: Uint8Array): Contents["margins"] {
  const { buffer, byteOffset, length, BYTES_PER_ELEMENT: width } = view;
  const all = buffer.byteLength / width;
  if (name === "Buffer" || all === length) return undefined;
  if (all - length > WIDEST_MARGINS || !Number.isInteger(all)) return "wide";
  const Class = (globalThis as unknown as Record<string, new (whole: unknown) => Uint8Array>)[name];
  const items = Array.from(new Class(buffer));
  return [items.slice(0, byteOffset / width), items.slice(byteOffset / width + length)];
}

export function contentsOf(given: unknown): Contents | undefined {
  if (typeof given !== "object" || given === null) return undefined;
  const tag = (given as Record<symbol, unknown>)[Symbol.toStringTag];
  const name = given.constructor?.name === "Buffer" ? "Buffer" : BINARY_NAMES.find((one) => one === tag);
  const view = name === "ArrayBuffer" ? new Uint8Array(given as ArrayBuffer) : given;
  if (!name || !ArrayBuffer.isView(view)) return undefined;
  return { name, items: Array.from(view as Uint8Array), margins: marginsOf(name, view as Uint8Array) };
}

function elementOf(name: BinaryName, scalars: Scalars): Codec {
  const bits = Number(/\d+/.exec(name) ?? 8);
  if (name.startsWith("Big")) return scalars.bigintWithin(bits, name.startsWith("BigInt"));
  if (name === "Float64Array") return scalars.number;
  if (name === "Float32Array") {
    const finite = (value: unknown): unknown => (Number.isFinite(Math.fround(Number(value))) ? value : 0);
    return converted(scalars.number, finite);
  }
  return name.startsWith("Int")
    ? scalars.within(-(2 ** (bits - 1)), 2 ** (bits - 1) - 1)
    : scalars.within(0, 2 ** bits - 1);
}

export function binaries(builder: Builder, scalars: Scalars, name: BinaryName): Codec {
  return converted(
    builder.list(() => elementOf(name, scalars)),
    (items) => binaryOf(name, items as Items),
    tagged(name),
  );
}
