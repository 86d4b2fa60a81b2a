// Tells a function's arguments apart, by expressions that a printed function can test.
import { access, printPrimitive } from "./literals.js";

/** From an expression to the source of its value. What holds a part comes before that part. */
export type Facts = Map<string, string>;

/** Arguments that differ only beyond these count as equal, which leaves a function pure. */
const [MOST_FACTS, MOST_DEPTH] = [200, 8];

/** These classes keep what tells their instances apart out of their enumerable keys. Each stands under its tag. */
const HIDDEN: Readonly<Record<string, readonly string[] | undefined>> = {
  Error: ["message", "cause", "errors"],
  DOMException: ["name", "message"],
  RegExp: ["source", "flags"],
  URL: ["href"],
  Blob: ["size", "type"],
  File: ["name", "size", "type"],
  Request: ["method", "url", "headers"],
  Response: ["status", "url", "headers"],
};

const ITERABLES = ["Map", "Set", "URLSearchParams", "Headers", "FormData"];

/** A test runner may have several realms, whose classes differ, though their tags do not. */
const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

function note(facts: Facts, path: string, value: unknown, depth: number): void {
  if (facts.size >= MOST_FACTS || value === undefined) return;
  if (typeof value === "symbol") return void facts.set(`String(${path})`, printPrimitive(String(value)));
  if (typeof value === "function") return void facts.set(`typeof ${path}`, '"function"');
  if (Number.isNaN(value)) return void facts.set(`Number.isNaN(${path})`, "true");
  if (typeof value !== "object" || value === null)
    return void facts.set(path, printPrimitive(value === 0 ? 0 : value));
  const kind: unknown = value.constructor?.name;
  if (typeof kind === "string") facts.set(`${path}?.constructor?.name`, printPrimitive(kind));
  if (depth === MOST_DEPTH) return;
  if (value instanceof Date) return void note(facts, `${path}.getTime()`, value.getTime(), depth);
  const tag = tagOf(value);
  if (ITERABLES.includes(tag) && Symbol.iterator in value)
    return void note(facts, `[...${path}]`, [...(value as Iterable<unknown>)], depth);
  if (tag === "ArrayBuffer")
    return void note(facts, `new Uint8Array(${path})`, new Uint8Array(value as ArrayBuffer), depth);
  for (const key of HIDDEN[tag] ?? []) note(facts, `${path}.${key}`, Reflect.get(value, key), depth + 1);
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const items = value as ArrayLike<unknown>;
    note(facts, `${path}.length`, items.length, depth);
    for (let at = 0; at < Math.min(items.length, MOST_FACTS); at++)
      note(facts, `${path}[${at}]`, items[at], depth + 1);
    return;
  }
  // A getter is the property's code, and is left alone.
  for (const key of Object.keys(value).sort())
    note(facts, path + access(key), Object.getOwnPropertyDescriptor(value, key)?.value, depth + 1);
}

export function factsAbout(parameters: readonly string[], args: readonly unknown[]): Facts {
  const facts: Facts = new Map();
  for (const [at, name] of parameters.entries())
    if (name.startsWith("...")) note(facts, name.slice(3), args.slice(at), 0);
    else note(facts, name, args[at], 0);
  return facts;
}

/** Holds for the first arguments, and for none of the others. */
export function conditionFor(own: Facts, others: readonly Facts[]): string {
  const [holding, failing] = [new Set<string>(), new Set<string>()];
  for (const other of others) {
    const differing = [...own.keys()].find((path) => own.get(path) !== other.get(path));
    const extra = [...other].find(([path]) => !own.has(path));
    if (differing !== undefined) holding.add(differing);
    else if (extra) failing.add(extra.join(" !== "));
  }
  const equalities = [...own].filter(([path]) => holding.has(path)).map((fact) => fact.join(" === "));
  return [...equalities, ...failing].join(" && ");
}
