// Unfolds the types of parameters into a graph. It goes breadth first, so a refusal has the shortest path, and all
// the types at one depth are asked about together.
import { isRefusal, type Parameter, type Ref, type Refusal, type Schema, type TypeNode } from "../schema.js";
import type { Opened } from "./compiler.js";
import { describe } from "./describe.js";
import { type InnerType, type Level, mapRefs } from "./description.js";
import { withoutFiniteValue } from "./finite.js";
import { asParameter, type ParameterPart } from "./functions.js";
import { inWrittenOrder } from "./order.js";
import * as problems from "./problems.js";
import { compact, simplify } from "./tidy.js";

const MOST_PARTS = 20_000;
/** A function only receives its arguments, so a large type of one is not worth reading. */
const MOST_RECEIVED_PARTS = 500;
const MOST_DEPTH = 500;

/** Where a type was first met. */
export interface Place {
  readonly part: InnerType;
  readonly parent: Place | undefined;
  readonly hasInts: boolean;
  readonly ref: Ref;
}

function stepsTo(place: Place): string[] {
  const steps: string[] = [];
  for (let at: Place | undefined = place; at !== undefined; at = at.parent) steps.push(at.part.step);
  return steps.reverse().filter((step) => step !== "");
}

const refuse = (place: Place, problem: problems.RefusalReason, steps?: number): Refusal => ({
  path: stepsTo(place).slice(0, steps).join(""),
  ...problem,
});

class Graph {
  private readonly nodes: TypeNode[] = [];
  private readonly places = new Map<Ref, Place>();
  private readonly refs = new Map<string, Ref>();
  private pending: Place[] = [];

  constructor(
    private readonly opened: Opened,
    private readonly isReceived: boolean,
  ) {}

  read(roots: readonly ParameterPart[]): Schema | Refusal {
    const parameters = roots.map((root) => asParameter(root, this.refOf(root.part, undefined, false)));
    const refusal = this.unfold();
    if (refusal !== undefined) return refusal;
    const nodes = simplify(inWrittenOrder(this.opened.checker, this.nodes, this.places));
    const isNever = (node: TypeNode): boolean => node.kind === "union" && node.members.length === 0;
    const { schema, origins } = compact(parameters, nodes);
    const culprit = withoutFiniteValue(schema.types);
    const place = culprit === undefined ? undefined : this.places.get(origins[culprit]);
    if (place !== undefined)
      return refuse(place, isNever(nodes[place.ref]) ? problems.NEVER : problems.NO_FINITE_VALUE);
    const odd = schema.parameters.find(
      ({ rest, type }) => rest && !/^(array|tuple)$/.test(schema.types[type].kind),
    );
    return odd === undefined ? schema : { path: odd.name, ...problems.ODD_REST };
  }

  private unfold(): Refusal | undefined {
    const { api, checker } = this.opened;
    const mostParts = this.isReceived ? MOST_RECEIVED_PARTS : MOST_PARTS;
    let parts = 0;
    for (let depth = 0; this.pending.length > 0; depth++) {
      const places = this.pending;
      if (depth > MOST_DEPTH) return refuse(places[0], problems.ENDLESS, 3);
      this.pending = [];
      // In slices, so that the count is passed before much more has been read.
      for (let start = 0; start < places.length; start += 500) {
        const slice = places.slice(start, start + 500);
        const descriptions = api.batch(...slice.map(({ part }) => describe(checker, part)));
        for (const [i, description] of descriptions.entries()) {
          if ("problem" in description) return refuse(slice[i], description);
          parts += description.parts.length;
          if (parts > mostParts) return refuse(slice[i], problems.tooLarge(mostParts), 1);
          this.nodes[slice[i].ref] = this.link(slice[i], description);
        }
      }
    }
    return undefined;
  }

  private link(place: Place, level: Level): TypeNode {
    const brand = place.part.brand ?? level.brand;
    if (brand === undefined) return this.linkParts(place, level);
    // A union is flattened later, so its members carry the brand.
    return level.node.kind === "union"
      ? this.linkParts(place, { ...level, parts: level.parts.map((part) => ({ ...part, brand })) })
      : { ...this.linkParts(place, level), brand };
  }

  private linkParts(place: Place, { node, parts, hasInts = false }: Level): TypeNode {
    if (node.kind === "number" && place.hasInts) return { kind: "int" };
    const refOf = (i: number): Ref => this.refOf(parts[i], place, hasInts || place.hasInts);
    if (node.kind !== "function") return mapRefs(node, refOf);
    const parameters = node.parameters.map((one) => ({ ...one, type: this.received(one, parts[one.type]) }));
    return { ...node, parameters, result: refOf(node.result) };
  }

  private refOf(part: InnerType, parent: Place | undefined, hasInts: boolean): Ref {
    // Each `never` has a place of its own, since only some are refused.
    const isShared = !part.type.isIntrinsicType();
    const key = `${part.type.id} ${hasInts} ${Boolean(part.isOptional) && !part.type.isObjectType()} ${part.brand}`;
    const known = isShared ? this.refs.get(key) : undefined;
    if (known !== undefined) return known;
    const place = { part, parent, hasInts, ref: this.add({ kind: "unknown" }) };
    this.refs.set(key, place.ref);
    this.places.set(place.ref, place);
    this.pending.push(place);
    return place.ref;
  }

  /** The type of a drawn function's parameter. It is read apart, since it may be one that cannot be drawn. */
  private received({ name, rest }: Parameter, part: InnerType): Ref {
    const key = `received ${part.type.id} ${part.isOptional} ${rest}`;
    let ref = this.refs.get(key);
    if (ref !== undefined) return ref;
    const root = { name, rest, part, declaration: undefined };
    const schema = this.isReceived ? undefined : new Graph(this.opened, true).read([root]);
    if (schema === undefined || isRefusal(schema)) {
      ref = this.add({ kind: "unknown" });
      if (rest) ref = this.add({ kind: "array", element: ref });
    } else {
      const offset = this.nodes.length;
      for (const node of schema.types) this.add(mapRefs(node, (inner) => inner + offset));
      ref = schema.parameters[0].type + offset;
    }
    this.refs.set(key, ref);
    return ref;
  }

  private add(node: TypeNode): Ref {
    return this.nodes.push(node) - 1;
  }
}

export const readSchema = (opened: Opened, parameters: readonly ParameterPart[]): Schema | Refusal =>
  new Graph(opened, false).read(parameters);
