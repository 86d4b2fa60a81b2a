// The parts of a schema's input, by their paths. Nothing is changed in place.
import { isPlainObject } from "../recipe.js";

export type Path = readonly unknown[];

type Holder = Record<string, unknown>;

export const isHolder = (value: unknown): value is Holder => Array.isArray(value) || isPlainObject(value);

const childOf = (value: unknown, key: unknown): unknown =>
  isHolder(value) && Object.hasOwn(value, String(key)) ? value[String(key)] : undefined;

export const partAt = (value: unknown, path: Path): unknown => path.reduce(childOf, value);

/** In this path, "*" stands for any index or key. */
export function hasPart(value: unknown, [key, ...rest]: Path): boolean {
  if (key === undefined) return value !== undefined;
  const children = key === "*" && isHolder(value) ? Object.values(value) : [childOf(value, key)];
  return children.some((child) => hasPart(child, rest));
}

export function withPart(value: unknown, [key, ...rest]: Path, part: unknown): unknown {
  if (key === undefined) return part;
  const child = withPart(childOf(value, key), rest, part);
  if (!Array.isArray(value)) return { ...(value as Holder), [String(key)]: child };
  const items = [...value];
  items[key as number] = child;
  return items;
}

export function withoutPart(value: Holder, key: unknown): unknown {
  if (Array.isArray(value)) return value.filter((_, at) => at !== key);
  return Object.fromEntries(Object.entries(value).filter(([name]) => name !== key));
}

/** Libraries differ in how a path goes on inside a set or a map, so it is followed only through objects and arrays. */
export function reachable(value: unknown, path: Path): Path {
  let part = value;
  for (const [at, key] of path.entries()) {
    const isKey = Array.isArray(part)
      ? typeof key === "number"
      : typeof key === "string" || typeof key === "number";
    if (!isHolder(part) || !isKey) return path.slice(0, at);
    part = childOf(part, key);
  }
  return path;
}

export const startsWith = (path: Path, start: Path): boolean =>
  start.length <= path.length && start.every((key, at) => key === path[at]);

export const nameOf = (path: Path): string => JSON.stringify(path.map(String));

export interface Leaf {
  readonly path: Path;
  readonly value: unknown;
}

/** Gives so many of the parts that hold no others, the outermost first. */
export function leavesOf(value: unknown, most: number): Leaf[] {
  const leaves: Leaf[] = [];
  const queue: Leaf[] = [{ path: [], value }];
  for (const { path, value: part } of queue) {
    if (leaves.length === most) break;
    if (!isHolder(part)) leaves.push({ path, value: part });
    else
      for (const [key, child] of Array.isArray(part) ? part.slice(0, most).entries() : Object.entries(part))
        queue.push({ path: [...path, key], value: child });
  }
  return leaves;
}
