// Narrows the type of a schema's input by its JSON Schema. The type says what JSON cannot, such as where the dates are.
// Whatever is not translated is left to the mender.
import type { Ref, TypeNode } from "../../schema.js";
import {
  asJson,
  asRecord,
  type Json,
  literalsOf,
  numberNode,
  OPEN,
  sizeOf,
  stringNode,
} from "./json-schema.js";
import { partAt } from "./paths.js";

const UNKNOWN: TypeNode = { kind: "unknown" };
const MOST_NESTING = 12;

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
    if (type === "string") return [stringNode(json, this.use === "shapes")];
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
