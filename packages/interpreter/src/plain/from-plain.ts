// From plain data to pun's values, with every part checked against its type. It does not recurse.

import { printString } from "@pun-lang/syntax/internal";
import type { Constructor } from "@pun-lang/types";
import { int } from "../integer.js";
import { character, float, listOf, stringOf } from "../scalars.js";
import { construct, type Value } from "../value.js";
import { type Layout, NODE_KEYS } from "./layout.js";
import { MAX_PARTS } from "./to-plain.js";

/** A compound value, one level deep. */
interface Layer {
  readonly children: readonly unknown[];
  layoutAt(index: number): Layout;
  stepTo(index: number): string;
  build(values: readonly Value[]): Value;
}

interface Frame {
  readonly layer: Layer;
  readonly data: unknown;
  /** Its length is the index of the child that is being read. */
  readonly done: Value[];
}

/** `step` leads from the part that is being read to the fault. */
type Refuse = (problem: string, step?: string) => never;

/** The data is not of its type. */
export class Misfit extends TypeError {}

const MOST_STEPS_SHOWN = 40;

const isRecord = (data: unknown): data is Readonly<Record<string, unknown>> =>
  typeof data === "object" && data !== null && !Array.isArray(data);

const arrayOf = (length: number): string => `an array of ${length} item${length === 1 ? "" : "s"}`;

function describe(data: unknown): string {
  if (Array.isArray(data)) return arrayOf(data.length);
  if (data instanceof Promise) return "a promise";
  if (isRecord(data)) {
    const kind = Object.prototype.toString.call(data).slice("[object ".length, -1);
    return kind === "Object" ? "an object" : `an instance of ${kind}`;
  }
  if (typeof data === "function") return "a function";
  if (typeof data === "string") return printString(data.length > 40 ? `${data.slice(0, 40)}…` : data);
  return typeof data === "bigint" ? `${data}n` : String(data);
}

const expected = (what: string, data: unknown): string => `expected ${what}, but got ${describe(data)}`;

function readInteger(data: unknown, refuse: Refuse): Value {
  if (typeof data === "bigint") return int.of(data);
  // Adding zero turns JavaScript's negative zero into zero.
  if (Number.isSafeInteger(data)) return (data as number) + 0;
  return refuse(
    Number.isInteger(data)
      ? `${data} may have been rounded, so pass it as a bigint`
      : expected("an integer", data),
  );
}

/** What every object inherits, such as `constructor`, is no field of its own. */
const fieldOf = (data: Readonly<Record<string, unknown>>, key: string): unknown =>
  key in Object.prototype && !Object.hasOwn(data, key) ? undefined : data[key];

const isValue = (part: Value | Layer): part is Value => typeof part !== "object" || "tag" in part;

/** The value, if it has no parts. */
function read(data: unknown, layout: Layout, refuse: Refuse): Value | Layer {
  const { constructors } = layout;
  const indexed = (index: number): string => `[${index}]`;
  const layer = (tag: Constructor, children: readonly unknown[], stepTo = indexed): Layer => {
    const layouts = layout.fieldsOf(tag);
    return { children, stepTo, layoutAt: (at) => layouts[at], build: (values) => construct(tag, values) };
  };
  const keyed = (
    tag: Constructor,
    keys: readonly string[],
    object: Readonly<Record<string, unknown>>,
  ): Layer =>
    layer(
      tag,
      keys.map((key) => fieldOf(object, key)),
      (at) => `.${keys[at]}`,
    );
  const exactly = (length: number, items: unknown, step?: string): readonly unknown[] =>
    Array.isArray(items) && items.length === length ? items : refuse(expected(arrayOf(length), items), step);
  const named = (name: unknown, step?: string): Constructor =>
    constructors.find((one) => one.name === name) ??
    refuse(expected(constructors.map((one) => `"${one.name}"`).join(" or "), name), step);
  switch (layout.form) {
    case "optional": {
      // An empty tree is `null`.
      if (data === undefined || (data === null && layout.args[0].form !== "tree"))
        return construct(constructors[0]);
      const inner = read(data, layout.args[0], refuse);
      const just = (value: Value): Value => construct(constructors[1], [value]);
      return isValue(inner) ? just(inner) : { ...inner, build: (values) => just(inner.build(values)) };
    }
    case "name":
      return construct(named(data));
    case "void":
      return construct(constructors[0]);
    case "integer":
    case "number":
      return readInteger(data, refuse);
    case "boolean":
      return typeof data === "boolean" ? data : refuse(expected("a boolean", data));
    case "float":
      return typeof data === "number" ? float(data) : refuse(expected("a number", data));
    case "character":
      return typeof data === "string" && /^.$/su.test(data)
        ? character(data.codePointAt(0) ?? 0)
        : refuse(expected("a string of one code point", data));
    case "string":
      if (typeof data !== "string") return refuse(expected("a string", data));
      return data.length > MAX_PARTS ? refuse("it has more than 5 million characters") : stringOf(data);
    case "list": {
      const children = Array.isArray(data) ? data : refuse(expected("an array", data));
      return { children, stepTo: indexed, layoutAt: () => layout.args[0], build: listOf };
    }
    case "tuple":
      return layer(constructors[0], exactly(layout.args.length, data));
    case "tree":
      if (data === null) return construct(constructors[0]);
      if (!isRecord(data)) return refuse(expected("null or { left, key, value, right }", data));
      return keyed(constructors[1], NODE_KEYS, data);
    case "record":
      if (!isRecord(data))
        return refuse(expected(`an object with the fields of \`${constructors[0].name}\``, data));
      return keyed(constructors[0], constructors[0].labels ?? [], data);
    case "variant": {
      if (!isRecord(data))
        return refuse(expected(`an object with a tag of \`${constructors[0].data.name}\``, data));
      const tag = named(data.tag, ".tag");
      if (tag.labels) return keyed(tag, tag.labels, data);
      const given = tag.fields.length === 0 ? (data.fields ?? []) : data.fields;
      return layer(tag, exactly(tag.fields.length, given, ".fields"), (at) => `.fields[${at}]`);
    }
  }
}

/** Throws a `Misfit` with a path that starts at `label`. */
export function fromPlain(root: unknown, rootLayout: Layout, label: string): Value {
  const frames: Frame[] = [];
  const ancestors = new Set<unknown>();
  const refuse: Refuse = (problem, step = "") => {
    const steps = frames.map(({ layer, done }) => layer.stepTo(done.length));
    if (steps.length > MOST_STEPS_SHOWN)
      steps.splice(MOST_STEPS_SHOWN / 2, steps.length - MOST_STEPS_SHOWN, "…");
    throw new Misfit(`${label}${steps.join("")}${step}: ${problem}`);
  };
  const result: Value[] = [];
  const deliver = (value: Value): void => void (frames.at(-1)?.done ?? result).push(value);
  const enter = (data: unknown, layout: Layout): void => {
    const layer = read(data, layout, refuse);
    if (isValue(layer)) deliver(layer);
    else if (ancestors.has(data)) refuse("the data contains itself");
    else {
      frames.push({ layer, data, done: [] });
      ancestors.add(data);
    }
  };
  enter(root, rootLayout);
  for (let parts = 0, top = frames.at(-1); top; top = frames.at(-1)) {
    const at = top.done.length;
    if (at < top.layer.children.length) {
      if (++parts > MAX_PARTS) throw new Misfit(`${label}: it has more than 5 million parts`);
      enter(top.layer.children[at], top.layer.layoutAt(at));
    } else {
      frames.pop();
      ancestors.delete(top.data);
      deliver(top.layer.build(top.done));
    }
  }
  return result[0];
}
