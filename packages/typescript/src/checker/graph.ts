// Unfolds the types of parameters into a graph. It goes breadth first, so a refusal has the shortest path, and all
// the types at one depth are asked about together.
import type { Type } from "typescript/sync";
import { isRefusal, type Parameter, type Ref, type Refusal, type Schema, type TypeNode } from "../schema.js";
import { brokenPlace } from "./broken.js";
import type { Opened } from "./compiler.js";
import { describe } from "./describe.js";
import { anyOf, type Bindings, type InnerType, type Level, mapRefs } from "./description.js";
import { withoutFiniteValue } from "./finite.js";
import { argumentList, asParameter, type ParameterPart } from "./functions.js";
import { casesOf } from "./generics.js";
import { inWrittenOrder } from "./order.js";
import { type Place, stepsTo } from "./place.js";
import * as problems from "./problems.js";
import { Services } from "./services/services.js";
import { compact, simplify } from "./tidy.js";
import { circleAt, type Using } from "./using/using.js";
import { warningsAbout } from "./warnings.js";

const MOST_PARTS = 20_000;
/** A function only receives its arguments, so a large type of one is not worth reading. */
const MOST_RECEIVED_PARTS = 500;
const MOST_DEPTH = 500;

const refuse = (place: Place, problem: problems.RefusalReason, steps?: number): Refusal => ({
  path: stepsTo(place).slice(0, steps).join(""),
  ...problem,
});

/** A key, or a hole in a template, is remembered as its text, so no member of `using` can make it. */
const isText = (node: TypeNode, part: Ref): boolean =>
  node.kind === "object"
    ? node.indexes.some(({ key, except }) => key === part || except?.includes(part))
    : node.kind === "template" || node.kind === "cased";

class Graph {
  private readonly nodes: TypeNode[] = [];
  private readonly places = new Map<Ref, Place>();
  private readonly refs = new Map<string, Ref>();
  private pending: Place[] = [];
  private readonly services: Services;

  constructor(
    private readonly opened: Opened,
    private readonly isReceived: boolean,
    private readonly deciding = new Set<Type>(),
    private readonly using?: Using,
  ) {
    this.services = new Services(opened);
  }

  read(roots: readonly ParameterPart[]): Schema | Refusal {
    const parameters = roots.map((root) => asParameter(root, this.refOf(root.part, undefined, false)));
    const refusal = this.unfold();
    const places = [...this.places.values()];
    // An error in a type is the cause of whatever else is wrong with it, unless that has been named already.
    const isPlain = this.isReceived || (refusal && problems.isUnresolved(refusal));
    const broken = isPlain ? undefined : brokenPlace(this.opened, places);
    if (broken !== undefined) return refuse(...broken);
    if (refusal !== undefined) return refusal;
    this.using?.avoidDerivations(this.nodes, places);
    const nodes = simplify(inWrittenOrder(this.opened.checker, this.nodes, this.places));
    const isNever = (node: TypeNode): boolean => node.kind === "union" && node.members.length === 0;
    for (const { optional, type } of parameters)
      if (optional && isNever(nodes[type])) nodes[type] = { kind: "undefined" };
    const { schema, origins } = compact(parameters, nodes);
    const culprit = withoutFiniteValue(schema.types);
    const place = culprit === undefined ? undefined : this.places.get(origins[culprit]);
    if (culprit !== undefined && place !== undefined)
      return isNever(nodes[place.ref])
        ? this.refuse(place, problems.NEVER)
        : refuse(place, circleAt(schema.types, culprit) ?? problems.NO_FINITE_VALUE);
    const isList = (node: TypeNode): boolean =>
      node.kind === "union"
        ? node.members.every((ref) => isList(schema.types[ref]))
        : /^(array|tuple)$/.test(node.kind);
    const odd = schema.parameters.find(({ rest, type }) => rest && !isList(schema.types[type]));
    if (odd !== undefined) return { path: odd.name, ...problems.ODD_REST };
    if (this.isReceived) return schema;
    const warnings = warningsAbout(this.opened, places);
    const placeOf = (ref: Ref): Place | undefined => this.places.get(origins[ref]);
    return this.services.addTo(warnings.length > 0 ? { ...schema, warnings } : schema, placeOf);
  }

  private refuse(place: Place, problem: problems.RefusalReason, steps?: number): Refusal {
    this.using?.avoid(place);
    return refuse(place, problem, steps);
  }

  private unfold(): Refusal | undefined {
    const { api, checker } = this.opened;
    const mostParts = this.isReceived ? MOST_RECEIVED_PARTS : MOST_PARTS;
    let parts = 0;
    for (let depth = 0; this.pending.length > 0; depth++) {
      const places = this.pending;
      if (depth > MOST_DEPTH) return this.refuse(places[0], problems.ENDLESS, 3);
      this.pending = [];
      // In slices, so that the count is passed before much more has been read.
      for (let start = 0; start < places.length; start += 500) {
        const slice = places.slice(start, start + 500);
        const made = slice.map((place) => this.using?.describe(place));
        const descriptions = api.batch(
          ...slice.map(({ part, bindings }) =>
            describe({ checker, bindings, deciding: this.deciding }, part),
          ),
        );
        for (const [i, drawn] of descriptions.entries()) {
          const description = made[i] ?? drawn;
          if ("problem" in description && !this.isReceived && this.services.excuses(slice[i], description)) {
            this.nodes[slice[i].ref] = { kind: "result", refusal: refuse(slice[i], description) };
            continue;
          }
          if ("problem" in description) return this.refuse(slice[i], description);
          parts += description.parts.length;
          if (parts > mostParts) return this.refuse(slice[i], problems.tooLarge(mostParts), 1);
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
    if (node.kind === "number" && !node.range && place.hasInts) return { kind: "int" };
    const partAt = (i: number): InnerType => (isText(node, i) ? { ...parts[i], reach: "nothing" } : parts[i]);
    const refOf = (i: number): Ref => this.refOf(partAt(i), place, hasInts || place.hasInts);
    if (node.kind !== "function") return mapRefs(node, refOf);
    const parameters = node.parameters.map((one) => ({ ...one, type: this.received(one, parts[one.type]) }));
    return { ...node, parameters, result: refOf(node.result) };
  }

  private refOf(part: InnerType, parent: Place | undefined, hasInts: boolean): Ref {
    // Each `never` has a place of its own, since only some are refused.
    const isShared = !part.type.isIntrinsicType() && part.level === undefined;
    const bindings = part.bindings ?? parent?.bindings ?? new Map();
    const reach = this.using ? (part.reach ?? parent?.reach ?? "everything") : "nothing";
    const key = [
      [part.type, ...(part.also ?? [])].map(({ id }) => id),
      Array.from(bindings, ([parameter, type]) => `${parameter.id}=${type?.id}`),
      hasInts,
      Boolean(part.isOptional) && !part.type.isObjectType(),
      part.brand,
      reach,
    ].join(" ");
    const known = isShared ? this.refs.get(key) : undefined;
    if (known !== undefined) return known;
    const place = { part, parent, hasInts, bindings, reach, ref: this.add({ kind: "unknown" }) };
    if (isShared) this.refs.set(key, place.ref);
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

/** The arguments of all the cases, as one rest parameter. */
function together(
  parameters: readonly ParameterPart[],
  cases: readonly Bindings[],
  [first]: readonly Type[],
): ParameterPart {
  const [
    {
      part: { type },
    },
  ] = parameters;
  const list = argumentList(parameters, (name) => name);
  const level = anyOf(cases.map((bindings) => ({ type, step: "", bindings, level: list })));
  const standsFor = parameters.map(({ name, rest }) => ({ name, ...(rest && { rest }) }));
  return {
    name: "arguments",
    rest: true,
    standsFor,
    part: { type, step: "", level, declaration: first.getSymbol()?.declarations[0] },
    declaration: undefined,
  };
}

/** It starts again each time that more type parameters prove to decide other types, or a maker proves useless. */
export function readSchema(
  opened: Opened,
  parameters: readonly ParameterPart[],
  typeParameters: readonly Type[],
  using?: Using,
): Schema | Refusal {
  const { api, checker } = opened;
  const deciding = new Set<Type>();
  const learnt = (): number => deciding.size + (using?.setAside.size ?? 0);
  const refusals: Refusal[] = [];
  for (;;) {
    const known = learnt();
    const [cases] = api.batch(casesOf({ checker, deciding, bindings: new Map() }, typeParameters));
    if (cases === undefined) return { path: "The property's body", ...problems.TOO_MANY_CASES };
    const roots =
      cases.length > 1
        ? [together(parameters, cases, [...deciding])]
        : parameters.map((one) => ({ ...one, part: { ...one.part, bindings: cases[0] } }));
    const result = new Graph(opened, false, deciding, using).read(roots);
    // If a type cannot be made without the makers that were set aside, the cause is what was wrong with those.
    if (learnt() === known)
      return (
        (isRefusal(result) && refusals.find(({ path }) => path.startsWith(`${result.path} → `))) || result
      );
    if (isRefusal(result)) refusals.push(result);
  }
}
