// From plain data to pun's values, with every part checked against its type. It does not recurse.

import { fieldsOf, type Type } from "@pun-lang/types";
import { int } from "../integer.js";
import { construct, type Value } from "../value.js";
import { MAX_PARTS, NODE_KEYS } from "./to-plain.js";

/** A compound value, one level deep. */
interface Layer {
  readonly children: readonly unknown[];
  typeAt(index: number): Type;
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

const MOST_STEPS_SHOWN = 40;

const isRecord = (data: unknown): data is Readonly<Record<string, unknown>> =>
  typeof data === "object" && data !== null && !Array.isArray(data);

const arrayOf = (length: number): string => `an array of ${length} item${length === 1 ? "" : "s"}`;

function describe(data: unknown): string {
  if (Array.isArray(data)) return arrayOf(data.length);
  if (isRecord(data)) return "an object";
  if (typeof data === "function") return "a function";
  if (typeof data === "string") return JSON.stringify(data.length > 40 ? `${data.slice(0, 40)}…` : data);
  return typeof data === "bigint" ? `${data}n` : String(data);
}

const expected = (what: string, data: unknown): string => `expected ${what}, but got ${describe(data)}`;

function readScalar(data: unknown, type: Type, refuse: Refuse): Value {
  if (type.kind === "boolean") return typeof data === "boolean" ? data : refuse(expected("a boolean", data));
  if (typeof data === "bigint") return int.of(data);
  // Adding zero turns JavaScript's negative zero into zero.
  if (Number.isSafeInteger(data)) return (data as number) + 0;
  return refuse(
    Number.isInteger(data)
      ? `${data} may have been rounded, so pass it as a bigint`
      : expected("an integer", data),
  );
}

function readLayer(data: unknown, type: Extract<Type, { kind: "data" }>, refuse: Refuse): Layer {
  const { constructors, notation, name } = type.data;
  const indexed = (index: number): string => `[${index}]`;
  const layer = (index: number, children: readonly unknown[], stepTo = indexed): Layer => {
    const tag = constructors[index];
    const types = fieldsOf(tag, type.args);
    return { children, stepTo, typeAt: (at) => types[at], build: (values) => construct(tag, values) };
  };
  const exactly = (length: number, items: unknown, step?: string): readonly unknown[] =>
    Array.isArray(items) && items.length === length ? items : refuse(expected(arrayOf(length), items), step);
  switch (notation) {
    case "list": {
      const [empty, cons] = constructors;
      return {
        children: Array.isArray(data) ? data : refuse(expected("an array", data)),
        stepTo: indexed,
        typeAt: () => type.args[0],
        build: (values) =>
          values.reduceRight((rest, item) => construct(cons, [item, rest]), construct(empty)),
      };
    }
    case "tuple":
      return layer(0, exactly(type.args.length, data));
    case "tree": {
      if (data === null) return layer(0, []);
      if (!isRecord(data)) return refuse(expected("null or { left, key, value, right }", data));
      const children = NODE_KEYS.map((key) => data[key]);
      return layer(1, children, (at) => `.${NODE_KEYS[at]}`);
    }
    case "declared": {
      if (!isRecord(data)) return refuse(expected(`an object with a tag of \`${name}\``, data));
      const tag = constructors.find((one) => one.name === data.tag);
      if (!tag)
        return refuse(expected(constructors.map((one) => `"${one.name}"`).join(" or "), data.tag), ".tag");
      const given = tag.fields.length === 0 ? (data.fields ?? []) : data.fields;
      return layer(tag.index, exactly(tag.fields.length, given, ".fields"), (at) => `.fields[${at}]`);
    }
  }
}

/** The type must hold no function and no variable. Throws a `TypeError` with a path that starts at `label`. */
export function fromPlain(root: unknown, rootType: Type, label: string): Value {
  const frames: Frame[] = [];
  const ancestors = new Set<unknown>();
  const refuse: Refuse = (problem, step = "") => {
    const steps = frames.map(({ layer, done }) => layer.stepTo(done.length));
    if (steps.length > MOST_STEPS_SHOWN)
      steps.splice(MOST_STEPS_SHOWN / 2, steps.length - MOST_STEPS_SHOWN, "…");
    throw new TypeError(`${label}${steps.join("")}${step}: ${problem}`);
  };
  const result: Value[] = [];
  const deliver = (value: Value): void => void (frames.at(-1)?.done ?? result).push(value);
  const enter = (data: unknown, type: Type): void => {
    if (type.kind !== "data") deliver(readScalar(data, type, refuse));
    else if (ancestors.has(data)) refuse("the data contains itself");
    else {
      frames.push({ layer: readLayer(data, type, refuse), data, done: [] });
      ancestors.add(data);
    }
  };
  enter(root, rootType);
  for (let parts = 0, top = frames.at(-1); top; top = frames.at(-1)) {
    const at = top.done.length;
    if (at < top.layer.children.length) {
      if (++parts > MAX_PARTS) throw new TypeError(`${label}: it has more than 5 million parts`);
      enter(top.layer.children[at], top.layer.typeAt(at));
    } else {
      frames.pop();
      ancestors.delete(top.data);
      deliver(top.layer.build(top.done));
    }
  }
  return result[0];
}
