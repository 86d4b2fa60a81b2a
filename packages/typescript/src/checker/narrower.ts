// `Int<1, 12>`, `Between`, `Sized`, `Matching` and `Format` are plain types with a mark, which holds their arguments.
import type { Type } from "typescript/sync";
import type { FormatName, Limit, TypeNode } from "../schema.js";
import { type Asking, type Description, type InnerType, unionOf } from "./description.js";
import { type Generics, membersOf } from "./generics.js";
import { markOf } from "./members.js";
import type { RefusalReason } from "./problems.js";

type Name = Limit["name"];

export interface Mark {
  readonly name: Name;
  readonly values: readonly (string | number | bigint | boolean)[];
}

const EXAMPLES: Readonly<Record<Name, string>> = {
  Int: "Int<1, 12>",
  Between: "Between<0, 1> or Between<1n, 100n>",
  Sized: "Sized<string, 1, 8>",
  Matching: 'Matching<"[a-z]+">',
  Format: 'Format<"uuid">',
};

const notLiteral = (name: Name, given: string | undefined): RefusalReason => ({
  problem:
    given === undefined
      ? `gives ${name} too few arguments`
      : `has ${given} as an argument of ${name}, where it needs one finite literal`,
  remedy: `Write it out, as in ${EXAMPLES[name]}.`,
});

const MAPPED: RefusalReason = {
  problem: "has a narrower type whose arguments were lost in a mapped type",
  remedy: "Apply the mapped type first, and narrow its result.",
};

const MISPLACED: Readonly<Record<Name, RefusalReason>> = {
  Int: {
    problem: "has the bounds of an Int, but is not a plain number",
    remedy: "Leave the other type out.",
  },
  Between: {
    problem: "has bounds that are not both numbers or both bigints",
    remedy: `Write them alike, as in ${EXAMPLES.Between}.`,
  },
  Sized: {
    problem: "has a size, but is not a plain string, an array, a typed array, a set, a map or a record",
    remedy:
      'Size one of those. A record has one index signature and no optional field. For text of a certain form, use Sized<Matching<"…">, …>.',
  },
  Matching: {
    problem: "has a pattern beside another form of string",
    remedy: "Say all of it in one pattern.",
  },
  Format: { problem: "has a format beside another form of string", remedy: "Keep only one of them." },
};

export function* limitsOf(generics: Generics, type: Type): Asking<Mark[] | RefusalReason> {
  const { checker } = generics;
  const limits: Mark[] = [];
  // The mark of each piece is read apart, since TypeScript takes any two marks to be alike.
  for (const piece of type.isIntersectionType() ? yield* type.getTypes.gen() : [type]) {
    const members = piece.isObjectType() ? yield* checker.getPropertiesOfType.gen(piece) : [];
    const member = members.find((one) => markOf(one) === "limit");
    if (member === undefined) continue;
    const marks = yield* checker.getNonNullableType.gen(yield* checker.getTypeOfSymbol.gen(member));
    for (const mark of marks.isIntersectionType() ? yield* marks.getTypes.gen() : [marks]) {
      const [first, ...others] = mark.isTypeReference() ? yield* checker.getTypeArguments.gen(mark) : [];
      if (!first?.isStringLiteralType()) return MAPPED;
      const name = first.value as Name;
      const values: Mark["values"][number][] = [];
      for (const given of others.slice(0, name === "Matching" || name === "Format" ? 1 : 2)) {
        const [only, ...more] = (yield* membersOf(generics, given)) ?? [];
        const isLiteral = only?.isLiteralType() && more.length === 0;
        if (!isLiteral || (typeof only.value === "number" && !Number.isFinite(only.value)))
          return notLiteral(name, only ? yield* checker.typeToString.gen(given) : undefined);
        values.push(only.value);
      }
      limits.push({ name, values });
    }
  }
  return limits;
}

/** Gives the bounds that keep both the new ones and any that there were. */
function within<T extends number | bigint>(
  [low, high]: readonly T[],
  old?: readonly (T | null | undefined)[],
): [T, T] {
  const [oldLow, oldHigh]: T[] = [old?.[0] ?? low, old?.[1] ?? high];
  return [oldLow > low ? oldLow : low, oldHigh < high ? oldHigh : high];
}

/** Gives nothing if the limit does not suit the type. */
export function narrow(node: TypeNode, { name, values }: Mark): TypeNode | undefined {
  const numbers = values.filter((one) => typeof one === "number");
  const bigints = values.filter((one) => typeof one === "bigint");
  const [text] = values;
  if (name === "Int" || name === "Between") {
    if (node.kind === "bigint" && bigints.length === 2) {
      const [low, high] = within(bigints, node.range?.map(BigInt));
      return { ...node, range: [String(low), String(high)] };
    }
    if ((node.kind !== "number" && node.kind !== "int") || numbers.length < 2) return undefined;
    return { ...node, kind: name === "Int" ? "int" : node.kind, range: within(numbers, node.range) };
  }
  if (name === "Matching" || name === "Format") {
    const own = node.kind === "matching" ? node.pattern : node.kind === "format" ? node.name : undefined;
    if (node.kind !== "string" || typeof text !== "string") return own === text ? node : undefined;
    return name === "Format"
      ? { ...node, kind: "format", name: text as FormatName }
      : { ...node, kind: "matching", pattern: text };
  }
  switch (node.kind) {
    case "object":
      if (node.indexes.length !== 1 || node.fields.some(({ optional }) => optional)) return undefined;
      return numbers.length < 2 ? undefined : { ...node, size: within(numbers, node.size) };
    case "string":
    case "matching":
    case "format":
    case "array":
    case "set":
    case "map":
    case "binary":
      return numbers.length < 2 ? undefined : { ...node, size: within(numbers, node.size) };
    default:
      return undefined;
  }
}

/** Applies the marks of a type, if it has any, to what it would be without them. `describe` reads a type inside it. */
export function* narrowed(
  generics: Generics,
  type: Type,
  plain: Description,
  describe: (part: InnerType) => Asking<Description>,
): Asking<Description> {
  const limits = type.isIntersectionType() || type.isMappedType() ? yield* limitsOf(generics, type) : [];
  if ("problem" in limits) return limits;
  function* apply(level: Description, all: readonly Mark[]): Asking<Description> {
    if ("problem" in level || all.length === 0) return level;
    if (level.node.kind === "union") {
      const parts: InnerType[] = [];
      for (const part of level.parts) {
        const inner = yield* apply(yield* describe(part), all);
        if ("problem" in inner) return inner;
        parts.push({ ...part, level: inner });
      }
      return { ...level, parts };
    }
    let node: TypeNode = level.node;
    for (const limit of all) {
      // A literal stays if it is within the bounds.
      const value = node.kind === "literal" ? node.value : undefined;
      const measure = limit.name === "Sized" ? (typeof value === "string" ? value.length : undefined) : value;
      if (typeof measure === "number") {
        if (measure < Number(limit.values[0]) || measure > Number(limit.values[1])) return unionOf([]);
        continue;
      }
      const next = narrow(node, limit);
      if (next === undefined) return MISPLACED[limit.name];
      node = next;
    }
    return { ...level, node };
  }
  return yield* apply(plain, limits);
}
