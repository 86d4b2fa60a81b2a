// The codecs of narrower types. Their shapes have limits, and their recipes are those of the plain types.
import { type Length, mendedValue, provideSpares, type Shape, type Wording } from "@pun-lang/gen/internal";
import { construct, type Data, type Int, int, type Value } from "@pun-lang/interpreter";
import { float, numberIn, stringOf } from "@pun-lang/interpreter/internal";
import type { TypeNode } from "../schema.js";
import { type Builder, type Codec, primitive } from "./codec.js";
import { cycled, makeText } from "./cycles.js";
import { languageOf } from "./languages.js";
import { printPrimitive } from "./literals.js";
import { madeIdentity } from "./makers.js";
import { primitiveIn } from "./recipe.js";
import { SWAP, Unfit } from "./unfit.js";

type NodeOf<Kind> = Extract<TypeNode, { kind: Kind }>;
type Sizable = NodeOf<"string" | "matching" | "format" | "array" | "set" | "map" | "binary" | "object">;

/** The simplest value of a sized type may have this many elements, at all depths together. */
const MOST_ELEMENTS = 100_000;

function sizeOf(node: Sizable): { least: number; most: number } {
  const [least, most] = [node.size?.[0] ?? 0, node.size?.[1] ?? Number.POSITIVE_INFINITY];
  for (const bound of [least, node.size?.[1] ?? 0])
    if (!Number.isSafeInteger(bound) || bound < 0)
      throw new Unfit(node, `has ${bound} as a size`, "Use a safe integer that is not negative.");
  if (least > most) throw new Unfit(node, `has no value, since no size is from ${least} to ${most}`, SWAP);
  return { least, most };
}

/** Gives what a `Set` or a `Map` tells a value by, without making it. An object is unlike any other. */
export function identityIn(codec: Codec, value: Value): unknown {
  const made = primitiveIn(codec.save(value));
  return Object(made) === made ? (madeIdentity(made) ?? {}) : made;
}

/** Gives a codec that loads only what keeps the limits of its shape. */
function strict<T>(codec: Codec<T>): Codec<T> {
  return {
    ...codec,
    load(recipe) {
      const value = codec.load(recipe);
      return value !== undefined && mendedValue(value, codec.shape) === value ? value : undefined;
    },
  };
}

export class Narrower {
  /** Some list or text must have this many items, and none need have more. */
  longestRequired = 0;
  private readonly nodes = new Map<Shape, Sizable>();

  constructor(private readonly builder: Builder) {}

  /** Gives nothing for a number that has no bounds. */
  between(node: NodeOf<"int" | "number" | "bigint">): Codec | undefined {
    if (node.range === undefined) return undefined;
    const [low, high] = node.range.map((bound) => (typeof bound === "string" ? BigInt(bound) : bound + 0));
    const odd = node.kind === "int" ? [low, high].find((bound) => !Number.isSafeInteger(bound)) : undefined;
    if (odd !== undefined) {
      const remedy = "Use Between for fractions, and Between with bigints for larger integers.";
      throw new Unfit(node, `has the bound ${odd}, which is not a safe integer`, remedy);
    }
    if (low > high)
      throw new Unfit(
        node,
        `has no value, since nothing is from ${printPrimitive(low)} to ${printPrimitive(high)}`,
        SWAP,
      );
    const { shapes } = this.builder;
    if (node.kind === "number") {
      const toValue = (given: unknown): Value | undefined =>
        typeof given === "number" ? float(given) : undefined;
      return strict(primitive(shapes.between("float", low, high), numberIn, toValue));
    }
    const shape = shapes.between("integer", int.of(BigInt(low)), int.of(BigInt(high)));
    const isInt = (given: unknown): boolean => Number.isSafeInteger(given) && !Object.is(given, -0);
    return node.kind === "int"
      ? strict(
          primitive(
            shape,
            (value) => Number(value) + 0,
            (given) => (isInt(given) ? (given as number) : undefined),
          ),
        )
      : strict(
          primitive(
            shape,
            (value) => BigInt(value as Int),
            (given) => (typeof given === "bigint" ? int.of(given) : undefined),
          ),
        );
  }

  worded(node: NodeOf<"matching" | "format">): Codec {
    const { least, most } = sizeOf(node);
    const language = languageOf(node, least, most);
    const shape = this.builder.shapes.string({ countsUnits: true });
    shape.cycled = cycled;
    const text = primitive(shape, makeText, (given) =>
      typeof given === "string" ? stringOf(given) : undefined,
    );
    return this.limited(text, { kind: "language", language });
  }

  /** The codec's shape is a list. If its elements must differ, `keyOf` tells them apart. */
  sized<T>(node: Sizable, list: Codec<T>, keyOf?: Length["keyOf"]): Codec<T> {
    if (node.size === undefined) return list;
    const { least, most } = sizeOf(node);
    // The fields of a record count towards its size.
    const taken = node.kind === "object" ? node.fields.map(({ name }) => name) : [];
    if (taken.length > most)
      throw new Unfit(
        node,
        `has no value, since it has more fields than its size allows`,
        "Allow a larger size.",
      );
    const lengths = { least: Math.max(0, least - taken.length), most: most - taken.length };
    const codec = this.limited(list, { kind: "length", ...lengths, keyOf, taken });
    this.nodes.set(codec.shape, node);
    return codec;
  }

  /** Call once the builder has finished. */
  finish(): void {
    const counts = new Map<Shape, number>();
    const countOf = (shape: Shape): number => {
      const { limit, kind, variants } = shape;
      if (kind !== "data" || !shape.inhabited) return 0;
      if (limit?.kind === "language") return limit.language.simplest?.length ?? 0;
      const count =
        counts.get(shape) ??
        (limit?.kind === "length"
          ? limit.least && limit.least * Math.max(1, countOf(variants[0].fields[0].variants[1].fields[0]))
          : shape.least.fields.reduce((sum, field) => sum + countOf(field), 0));
      counts.set(shape, count);
      return count;
    };
    for (const [shape, node] of this.nodes)
      if (countOf(shape) > MOST_ELEMENTS) {
        const problem = `must have more elements than pun's limit of ${MOST_ELEMENTS.toLocaleString("en-US")}`;
        throw new Unfit(node, problem, "Take a smaller value, and repeat it in the body.");
      }
    for (const shape of provideSpares([...this.nodes.keys()], this.builder.draws)) {
      const node = this.nodes.get(shape) as Sizable;
      const what = node.kind === "set" ? "elements" : "keys";
      const problem = `has no value, since there are not ${node.size?.[0]} different ${what} of its type`;
      throw new Unfit(node, problem, `Allow a smaller size, or a wider type of ${what}.`);
    }
  }

  private limited<T>(list: Codec<T>, limit: Length | Wording): Codec<T> {
    const required =
      limit.kind === "length" ? limit.least + (limit.taken?.length ?? 0) : limit.language.simplest?.length;
    this.longestRequired = Math.max(this.longestRequired, required ?? 0);
    const shape = this.builder.shapes.limited(list.shape, limit);
    return strict({
      shape,
      make: (value, tables) => list.make((value as Data).f0, tables),
      save: (value) => list.save((value as Data).f0),
      load(recipe) {
        const items = list.load(recipe);
        return items && construct(shape.variants[0].tag, [items]);
      },
    });
  }
}
