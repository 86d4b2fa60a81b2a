// Narrows the type of a schema's input by its JSON Schema. The type says what JSON cannot, such as where the dates are.
// Whatever is not translated is left to the mender, so the result may be wider than the schema, and is never narrower.
import { FORMAT_NAMES, type FormatName, type Ref, type Size, type TypeNode } from "../../schema.js";
import { patternIn } from "./matches.js";
import { partAt } from "./paths.js";
import { MOST_LENGTH } from "./scalars.js";

interface Json {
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

const UNKNOWN: TypeNode = { kind: "unknown" };
const OPEN: Json = {};
/** A bound as far out as this is only that of the numbers themselves. */
const FAR = Number.MAX_SAFE_INTEGER;
const MOST_NESTING = 12;

const sizeOf = (min = 0, max?: number): { size?: Size } =>
  (min === 0 && max === undefined) || min > Math.min(max ?? FAR, MOST_LENGTH / 10)
    ? {}
    : { size: [min, max ?? null] };

const asJson = (given: Json | boolean | undefined): Json => (typeof given === "object" ? given : OPEN);

function numberNode(json: Json, isForShapes: boolean): TypeNode {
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

function stringNode({ format, pattern, minLength, maxLength }: Json): TypeNode {
  const size = sizeOf(minLength, maxLength);
  if (FORMAT_NAMES.includes(format as FormatName)) return { kind: "format", name: format as FormatName };
  // Only a pattern that is anchored at both ends, and has no other assertion, says all that a text is made of.
  const inner = pattern?.match(/^\^(.*[^\\])\$$/s)?.[1];
  const isWhole = inner !== undefined && !/\(\?<?[=!]|\\[bB1-9k]|(?<![[\\])\^|(?<!\\)\$/.test(inner);
  return isWhole && !size.size && patternIn(inner, "u")
    ? { kind: "matching", pattern: inner }
    : { kind: "string", ...size };
}

/** A record whose keys have one pattern may be written in two ways. */
function asRecord(json: Json): Json {
  const [first, ...others] = Object.entries(json.patternProperties ?? {});
  if (!first || others.length > 0 || json.additionalProperties) return json;
  return { ...json, propertyNames: { type: "string", pattern: first[0] }, additionalProperties: first[1] };
}

function literalsOf(json: Json): readonly unknown[] | undefined {
  return "const" in json ? [json.const] : json.type === "null" ? [null] : json.enum;
}

export class Narrowing {
  private readonly known = new Map<Json, Map<Ref | undefined, Ref>>();

  /** New nodes are added to `types`. */
  constructor(
    private readonly types: TypeNode[],
    private readonly root: unknown,
private readonly use: "shapes" | "samples",
  ) {}

  /** Without a type, the JSON Schema alone decides. */
  narrowed(ref: Ref | undefined, given: Json = asJson(this.root as Json)): Ref {
    const json = this.resolved(given);
    const byRef = this.known.get(json) ?? new Map<Ref | undefined, Ref>();
    this.known.set(json, byRef);
    const known = byRef.get(ref);
    if (known !== undefined) return known;
    const node = ref === undefined ? UNKNOWN : this.types[ref];
    if (ref !== undefined && json === OPEN) return ref;
    const own = this.add(node);
    byRef.set(ref, own);
    const choices = this.alternatives(json, 0);
    const members =
      node.kind === "unknown"
        ? choices.flatMap((one) => this.described(one) ?? [node])
        : (node.kind === "union" ? node.members.map((member) => this.types[member]) : [node]).flatMap(
            (member) => {
              const fitting = choices.filter((one) => this.fits(member, one));
              const narrower = fitting.map((one) => this.within(member, one));
              return narrower.length === 0 || narrower.includes(member) ? [member] : narrower;
            },
          );
    // The schema itself checks what a brand stands for.
    const plain = members.map(({ brand: _, ...rest }) => rest as TypeNode);
    this.types[own] =
      plain.length > 1 ? { kind: "union", members: plain.map((one) => this.add(one)) } : (plain[0] ?? node);
    return own;
  }

  private add(node: TypeNode): Ref {
    return this.types.push(node) - 1;
  }

  private resolved(json: Json): Json {
    if (typeof json.$ref !== "string") return json;
    const steps = json.$ref.split("/").slice(1);
    const path = steps.map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
    return asJson(partAt(this.root, path) as Json | undefined);
  }

  /** Gives schemas that each have one type at most. */
  private alternatives(given: Json, depth: number): Json[] {
    if (depth > MOST_NESTING) return [OPEN];
    const { anyOf, oneOf, allOf, ...json } = asRecord(this.resolved(given));
    const members =
      anyOf ??
      oneOf ??
      (typeof json.type === "object" ? json.type.map((type): Json => ({ type })) : undefined);
    const own = members?.flatMap((one) => this.alternatives(one, depth + 1)) ?? [OPEN];
    const merged = (first: Json, second: Json): Json => ({
      ...first,
      ...second,
      ...(first.properties && { properties: { ...first.properties, ...second.properties } }),
      ...(first.required && { required: [...first.required, ...(second.required ?? [])] }),
    });
    const all = (allOf ?? [])
      .map((one) => this.alternatives(one, depth + 1))
      .filter(({ length }) => length === 1);
    return own.map((one) => [one, ...all.flat()].reduce(merged, json));
  }

  private fits(node: TypeNode, json: Json): boolean {
    const { type } = json;
    if (node.kind === "literal") return literalsOf(json)?.includes(node.value) ?? false;
    if (node.kind === "number") return type === "number" || type === "integer";
    if (node.kind === "array" || node.kind === "tuple")
      return type === "array" && (node.kind === "tuple") === (json.prefixItems !== undefined);
    if (node.kind !== "object") return node.kind === type;
    const { properties = {}, required = [] } = json;
    const isTagged = (name: string, { type: ref }: { type: Ref }): boolean =>
      this.types[ref].kind !== "literal" ||
      !literalsOf(properties[name]) ||
      this.fits(this.types[ref], properties[name]);
    return (
      type === "object" &&
      required.every((name) => node.fields.some((field) => field.name === name)) &&
      node.fields.every((field) =>
        Object.hasOwn(properties, field.name)
          ? isTagged(field.name, field)
          : field.optional || !json.properties,
      )
    );
  }

  private within(node: TypeNode, json: Json): TypeNode {
    const { properties = {}, prefixItems = [] } = json;
    const rest = asJson(json.additionalProperties);
    if (node.kind === "number" || node.kind === "string") {
      const [only, ...others] = this.described(json) ?? [];
      return only && others.length === 0 ? only : node;
    }
    if (node.kind === "array")
      return {
        ...node,
        element: this.narrowed(node.element, asJson(json.items)),
        ...sizeOf(json.minItems, json.maxItems),
      };
    if (node.kind === "tuple")
      return {
        ...node,
        elements: node.elements.map((element, at) =>
          element.spread
            ? element
            : { ...element, type: this.narrowed(element.type, asJson(prefixItems[at] ?? json.items)) },
        ),
      };
    if (node.kind !== "object") return node;
    return {
      ...node,
      fields: node.fields.map((field) => ({
        ...field,
        type: this.narrowed(
          field.type,
          Object.hasOwn(properties, field.name) ? asJson(properties[field.name]) : rest,
        ),
      })),
      indexes: node.indexes.map((index) => ({
        ...index,
        key:
          this.types[index.key].kind === "string" && !json.propertyNames?.enum
            ? this.narrowed(index.key, asJson(json.propertyNames))
            : index.key,
        value: this.narrowed(index.value, rest),
      })),
    };
  }

  /** Gives the members of the type that a JSON Schema describes, or nothing if it leaves that open. */
  private described(json: Json): TypeNode[] | undefined {
    const part = (given: Json | boolean | undefined): Ref => this.narrowed(undefined, asJson(given));
    const literals = literalsOf(json);
    if (literals?.every((value) => Object(value) !== value))
      return literals.map((value) => ({ kind: "literal", value: value as string }));
    const { type, prefixItems, items, properties = {}, required = [], additionalProperties } = json;
    if (type === "boolean") return [{ kind: "boolean" }];
    if (type === "number" || type === "integer") return [numberNode(json, this.use === "shapes")];
    if (type === "string") return [stringNode(json)];
    if (type === "array" && prefixItems) {
      const elements = prefixItems.map((item) => ({ type: part(item) }));
      return [
        { kind: "tuple", elements: items ? [...elements, { type: part(items), rest: true }] : elements },
      ];
    }
    if (type === "array")
      return [{ kind: "array", element: part(items), ...sizeOf(json.minItems, json.maxItems) }];
    if (type !== "object") return undefined;
    const fields = [...new Set([...Object.keys(properties), ...required])].map((name) => ({
      name,
      type: part(Object.hasOwn(properties, name) ? properties[name] : additionalProperties),
      ...(!required.includes(name) && { optional: true as const }),
    }));
    const isRecord = fields.length === 0 && additionalProperties;
    const key = { type: "string", ...json.propertyNames };
    return [
      {
        kind: "object",
        fields,
        indexes: isRecord ? [{ key: part(key), value: part(additionalProperties) }] : [],
      },
    ];
  }
}
