// Learns the type of a schema's input from its issues alone, for a schema that has no static type and no JSON Schema.
import type { Field, Ref, TypeNode } from "../../schema.js";
import { Hints, isDate } from "./hints.js";
import { type Mended, type Mender, STRANGER } from "./mender.js";
import { isHolder, type Path, partAt, startsWith, withoutPart, withPart } from "./paths.js";

/** A recursive schema is followed only so far. */
const MOST_DEPTH = 4;
/** So many parts are looked into. */
const MOST_PARTS = 150;
const MOST_VARIANTS = 12;

const isAccepted = ({ verdict }: Mended): boolean => verdict.issues.length === 0;

export class Outline {
  private left = MOST_PARTS;

  /** New nodes are added to `types`. */
  constructor(
    private readonly types: TypeNode[],
    private readonly mender: Mender,
  ) {}

  private add(node: TypeNode): Ref {
    return this.types.push(node) - 1;
  }

  private accepts(input: unknown): boolean {
    return this.mender.validator.judge(input).issues.length === 0;
  }

  /** Gives the type of the part at a path, in an input that is accepted apart from that part. */
  typeAt(around: unknown, path: Path): Ref {
    const found = this.left-- > 0 ? this.mender.mend(withPart(around, path, STRANGER)) : undefined;
    const value = found && isAccepted(found) ? partAt(found.input, path) : undefined;
    if (!found || value === undefined || value === STRANGER) return this.add({ kind: "unknown" });
    const nodes = this.nodesOf(found.input, path, value);
    if (value !== null && this.accepts(withPart(found.input, path, null)))
      nodes.unshift({ kind: "literal", value: null });
    return this.add(
      nodes.length > 1 ? { kind: "union", members: nodes.map((node) => this.add(node)) } : nodes[0],
    );
  }

  /** Gives the texts that an issue lists for a part. */
  private optionsAt(input: unknown, path: Path): string[] {
    const hints = new Hints();
    const { issues } = this.mender.validator.judge(withPart(input, path, "\0"));
    hints.add(
      issues.filter((issue) => startsWith(issue.path, path)),
      "\0",
      [],
    );
    return [...hints.texts];
  }

  /** A number that is far out is mended to the bound that it has passed. */
  private numberAt(input: unknown, path: Path): TypeNode {
    const isRejected = (amount: number): boolean =>
      this.mender.validator
        .judge(withPart(input, path, amount))
        .issues.some((issue) => startsWith(issue.path, path));
    const [low, high] = [-1, 1].map((sign) => {
      const far = sign * Number.MAX_SAFE_INTEGER;
      const bound = isRejected(far) && partAt(this.mender.mend(withPart(input, path, far)).input, path);
      if (typeof bound !== "number" || !isRejected(bound + sign)) return far;
      // The true bound may be the next integer, if that is itself left out.
      return isRejected(bound + sign / 2) ? bound : bound + sign;
    });
    return { kind: "number", range: [Math.min(low, high), Math.max(low, high)] };
  }

  private nodesOf(input: unknown, path: Path, value: unknown): TypeNode[] {
    if (value === null) return [{ kind: "literal", value }];
    if (isDate(value)) return [{ kind: "date" }];
    if (typeof value === "number") return [this.numberAt(input, path)];
    if (!isHolder(value)) {
      const kind = typeof value;
      return [kind === "string" || kind === "boolean" || kind === "bigint" ? { kind } : { kind: "unknown" }];
    }
    if (path.length >= MOST_DEPTH)
      return [
        Array.isArray(value) ? { kind: "tuple", elements: [] } : { kind: "object", fields: [], indexes: [] },
      ];
    if (Array.isArray(value)) {
      const elements = (value.length > 0 ? value : [0]).map((_, at) => ({
        type: this.typeAt(input, [...path, at]),
      }));
      const isTuple = new Set(elements.map(({ type }) => this.types[type].kind)).size > 1;
      return [isTuple ? { kind: "tuple", elements } : { kind: "array", element: elements[0].type }];
    }
    // The first field that lists its values may be the tag of a union.
    for (const name of Object.keys(value)) {
      const options = typeof value[name] === "string" ? this.optionsAt(input, [...path, name]) : [];
      if (options.length < 2 || !options.includes(value[name] as string)) continue;
      const variants = options
        .slice(0, MOST_VARIANTS)
        .map((tag) => this.mender.mend(withPart(input, path, { [name]: tag })));
      const fieldsOf = ({ input: one }: Mended): string =>
        this.mender.validator.fieldsSought(one, path).join();
      if (!variants.every(isAccepted) || new Set(variants.map(fieldsOf)).size === 1) continue;
      return variants.map((variant) => this.objectAt(variant.input, path, name));
    }
    return [this.objectAt(input, path)];
  }

  private objectAt(input: unknown, path: Path, tag?: string): TypeNode {
    const value = partAt(input, path) as Record<string, unknown>;
    const fields = this.mender.validator.fieldsSought(input, path).map((name): Field => {
      if (name === tag) return { name, type: this.add({ kind: "literal", value: value[name] as string }) };
      const type = this.typeAt(input, [...path, name]);
      return this.accepts(withPart(input, path, withoutPart(value, name)))
        ? { name, type, optional: true }
        : { name, type };
    });
    if (fields.length > 0) return { kind: "object", fields, indexes: [] };
    // A record's first key may have to be mended before its value can be looked into.
    const { input: filled } = this.mender.mend(withPart(input, [...path, "a"], STRANGER));
    const [key] = Object.keys(Object(partAt(filled, path)));
    if (key === undefined) return { kind: "object", fields, indexes: [] };
    return {
      kind: "object",
      fields,
      indexes: [{ key: this.add({ kind: "string" }), value: this.typeAt(filled, [...path, key]) }],
    };
  }
}
