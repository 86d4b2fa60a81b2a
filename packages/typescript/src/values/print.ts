// Values as JavaScript that can be pasted into a test.
import { type Contents, contentsOf } from "./binary.js";
import { type Callback, callbackOf, delayOf } from "./callbacks.js";
import { conditionFor } from "./facts.js";
import { printKey, printPrimitive, quoted } from "./literals.js";
import { isPlainObject } from "./recipe.js";
import { MakerCall, SourceText } from "./sources.js";
import { printStandardClass } from "./standard-classes.js";

/** So many equal elements or letters in a row are written once, with their count. */
const SHORTEST_RUN = 32;

function runsIn(items: readonly string[]): { readonly item: string; count: number }[] {
  const runs: { item: string; count: number }[] = [];
  for (const item of items)
    if (runs.at(-1)?.item === item) runs[runs.length - 1].count++;
    else runs.push({ item, count: 1 });
  return runs;
}

function printString(text: string): string {
  const pieces = [""];
  for (const { item, count } of runsIn([...text]))
    if (count < SHORTEST_RUN) pieces[pieces.length - 1] += item.repeat(count);
    else pieces.push(`${quoted(item)}.repeat(${count})`, "");
  const printed = pieces.map((piece, at) => (at % 2 === 0 ? piece && quoted(piece) : piece));
  return printed.filter(Boolean).join(" + ") || '""';
}

const asBody = (source: string): string => (source.startsWith("{") ? `(${source})` : source);

/** Gives what stands between the commas of a list. */
export function listItems(items: readonly string[]): string[] {
  return runsIn(items).flatMap(({ item, count }) => {
    if (count < SHORTEST_RUN) return new Array<string>(count).fill(item);
    const isPrimitive = !/^(?:[[{(/]|new |[\p{ID_Continue}$.]+\()/u.test(item);
    return `...${isPrimitive ? `Array(${count}).fill(${item})` : `Array.from({ length: ${count} }, () => ${asBody(item)})`}`;
  });
}

function printList(items: readonly string[]): string {
  const runs = listItems(items);
  return runs.length === 1 && runs[0].startsWith("...") ? runs[0].slice(3) : `[${runs.join(", ")}]`;
}

function printBinary({ name, items, margins }: Contents): string {
  if (typeof margins === "object") {
    const [before, after] = margins;
    const end = after.length > 0 ? `, ${before.length + items.length}` : "";
    return `${printBinary({ name, items: before.concat(items, after) })}.subarray(${before.length}${end})`;
  }
  const isZeros = items.length >= SHORTEST_RUN && items.every((item) => Object.is(item, 0));
  const contents = isZeros ? items.length : printList(items.map(printPrimitive));
  if (name === "Buffer") return `Buffer.${isZeros ? "alloc" : "from"}(${contents})`;
  return name === "ArrayBuffer" ? `new Uint8Array(${contents}).buffer` : `new ${name}(${contents})`;
}

const outlineOf = (source: string): string =>
  source
    .replace(/"(?:[^"\\]|\\.)*"/g, '""')
    .replace(/-?\d[\d.e+-]*/g, "0")
    .replaceAll("false", "true");

/** TypeScript takes a map's types from its first entry, and refuses a list of entries that differ in kind. */
function printMap(entries: readonly string[]): string {
  if (new Set(entries.map(outlineOf)).size !== 1)
    return `new Map()${entries.map((one) => `.set(${one})`).join("")}`;
  return `new Map(${printList(entries.map((one) => `[${one}]`))})`;
}

/** It gives what the function gave, for the arguments that it was given. */
function printCallback({ parameters, results, table }: Callback, print: (value: unknown) => string): string {
  const printed = results.slice(0, Math.max(1, table.size)).map((result) => print(result()));
  const calls = [...table.values()].map(({ index, facts }) => ({
    facts,
    result: printed[index % printed.length],
  }));
  const unusual = calls.filter(({ result }) => result !== printed[0]);
  if (unusual.length === 0) return `() => ${asBody(printed[0])}`;
  const head = `(${parameters.join(", ")}) =>`;
  const branches = unusual.map(({ facts, result }) => {
    const others = calls.flatMap((call) => (call.facts === facts ? [] : [call.facts]));
    return `${conditionFor(facts, others)} ? ${result} : `;
  });
  return `${head} (${branches.join("")}${printed[0]})`;
}

/** `other` prints what pun never draws, as an example may hold. */
export function printValue(root: unknown, other: (value: unknown) => string = String): string {
  const open = new Set<unknown>();
  const printObject = (value: object): string => {
    const [callback, delay, binary] = [callbackOf(value), delayOf(value), contentsOf(value)];
    if (value instanceof MakerCall) return `${value.callee}(${value.args.map(print).join(", ")})`;
    if (value instanceof SourceText) return value.text;
    if (callback) return printCallback(callback, print);
    if (delay) return `Promise.resolve(${print(delay.value)})${".then()".repeat(delay.turns)}`;
    if (binary) return printBinary(binary);
    if (Array.isArray(value)) return printList(Array.from(value, print));
    if (value instanceof Date)
      return `new Date(${JSON.stringify(value).replace("T00:00:00.000Z", "").replace("null", "NaN")})`;
    if (value instanceof Map) return printMap(Array.from(value, (entry) => entry.map(print).join(", ")));
    if (value instanceof Set) return `new Set(${value.size > 0 ? printList(Array.from(value, print)) : ""})`;
    // A function from `fc.func` describes its results in this way.
    if (typeof value === "function" && Object.hasOwn(value, "toString")) return String(value);
    if (!isPlainObject(value)) return printStandardClass(value, print) ?? other(value);
    const fields = Object.entries(value).map(([key, field]) => `${printKey(key)}: ${print(field)}`);
    return fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}";
  };
  const print = (value: unknown): string => {
    if (typeof value === "string") return printString(value);
    if (typeof value === "symbol" || open.has(value)) return other(value);
    if (Object(value) !== value) return printPrimitive(value);
    open.add(value);
    const source = printObject(value as object);
    open.delete(value);
    return source;
  };
  return print(root);
}
