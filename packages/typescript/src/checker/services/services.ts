// Matches the arguments of each `Call<T>` with the results of `T`'s methods.
import type { Type } from "typescript/sync";
import type { Ref, Refusal, Schema, TypeNode } from "../../schema.js";
import { argumentsIn, isNarrow, type Method, partsIn, type Service, type Taker } from "../../services.js";
import type { Opened } from "../compiler.js";
import { type Asking, mapRefs } from "../description.js";
import { isMethod } from "../members.js";
import type { Place } from "../place.js";
import { isUnresolved, type RefusalReason } from "../problems.js";
import { guardOf, kindOf, sourcesOf, type TypedSource } from "./sources.js";

/** These have few values, or take any, so a result would add nothing to what is drawn. */
const NO_TAKERS: readonly TypeNode["kind"][] = [
  "literal",
  "bigintLiteral",
  "undefined",
  "boolean",
  "unknown",
  "union",
];

const NAME = /^(?:(?:Pick|Omit|Readonly|Required|Ints)<)*(\p{ID_Continue}+)/u;

function* callAt({ part }: Place): Asking<{ owner: Type; name: string } | undefined> {
  if (part.level || (yield* part.type.getAliasSymbol.gen())?.name !== "PunMethodCall") return undefined;
  const [owner, name] = yield* part.type.getAliasTypeArguments.gen();
  return name?.isStringLiteralType() ? { owner, name: name.value } : undefined;
}

/** The place of a branded type's core has lost the brand. */
const typeAt = ({ part, parent }: Place): Type => (part.brand && parent ? typeAt(parent) : part.type);

function reachesUndrawn(types: readonly TypeNode[], root: Ref): boolean {
  const met = new Set([root]);
  for (const ref of met) for (const part of partsIn(types[ref])) met.add(part);
  return [...met].some((ref) => types[ref].kind === "result");
}

/** Gives the refusal of a type that cannot be drawn, and that stands where no result can take its place. */
function leakIn({ types, parameters }: Schema, services: readonly Service[]): Refusal | undefined {
  const calls = new Map(services.flatMap((one) => one.methods.map(({ type }) => [type, one] as const)));
  const pending = parameters.map(({ type }): [Ref, Service?] => [type]);
  const met = new Set<string>();
  for (const [ref, service] of pending) {
    if (met.size === met.add(`${ref} ${service && services.indexOf(service)}`).size) continue;
    if (service?.takers.some(({ type, isOnlyReturned }) => type === ref && isOnlyReturned)) continue;
    const node = types[ref];
    if (node.kind === "result") return node.refusal;
    const open = partsIn(node);
    mapRefs(node, (part) =>
      pending.push([part, open.includes(part) ? (calls.get(ref) ?? service) : undefined]),
    );
  }
  return undefined;
}

export class Services {
  private readonly known = new Map<Type, TypedSource[]>();

  constructor(private readonly opened: Opened) {}

  private sources(owner: Type): TypedSource[] {
    const sources = this.known.get(owner) ?? sourcesOf(this.opened, owner);
    this.known.set(owner, sources);
    return sources;
  }

  /** Gives the indexes of the sources that are assignable to a type. */
  private *fitting(sources: readonly TypedSource[], type: Type): Asking<number[]> {
    const { checker } = this.opened;
    const kind = yield* kindOf(checker, type);
    const fits = new Set<Type>();
    for (const one of new Set(
      sources.filter(({ source }) => guardOf(source).is === kind).map((it) => it.type),
    ))
      if (one === type || (yield* checker.isTypeAssignableTo.gen(one, type))) fits.add(one);
    return [...sources.keys()].filter((at) => fits.has(sources[at].type));
  }

  /** What cannot be drawn is no problem in the arguments of a call, within something that a method returns. */
  excuses(place: Place, problem: RefusalReason): boolean {
    if (isUnresolved(problem)) return false;
    const { api } = this.opened;
    const inner: Place[] = [];
    for (let at: Place | undefined = place; at; at = at.parent) {
      const [call] = api.batch(callAt(at));
      if (call) {
        const sources = this.sources(call.owner);
        return api.batch(...inner.map((one) => this.fitting(sources, typeAt(one)))).flat().length > 0;
      }
      if (!at.part.level) inner.push(at);
    }
    return false;
  }

  /** Gives the schema with its services. `placeOf` tells where each of its types was met. */
  addTo(schema: Schema, placeOf: (ref: Ref) => Place | undefined): Schema | Refusal {
    const { api, checker } = this.opened;
    const candidates = [...schema.types.keys()].flatMap((ref) => {
      const place = argumentsIn(schema.types[ref]) === undefined ? undefined : placeOf(ref);
      return place ? [{ ref, place }] : [];
    });
    const byOwner = new Map<Type, Method[]>();
    for (const [at, call] of api.batch(...candidates.map(({ place }) => callAt(place))).entries()) {
      const member = call && checker.getPropertyOfType(call.owner, call.name);
      if (!call || !member) continue;
      const signature = checker.getTypeOfSymbol(member).getNonNullableType().getCallSignatures().at(-1);
      const parameters = signature?.getParameters().map(({ name }) => name) ?? [];
      const method = { name: call.name, type: candidates[at].ref, parameters };
      byOwner.set(call.owner, [...(byOwner.get(call.owner) ?? []), method]);
    }
    const services = Array.from(byOwner, ([owner, methods]) =>
      this.serviceOf(owner, methods, schema, placeOf),
    );
    return services.length === 0 ? schema : (leakIn(schema, services) ?? { ...schema, services });
  }

  private serviceOf(
    owner: Type,
    methods: readonly Method[],
    { types }: Schema,
    placeOf: (ref: Ref) => Place | undefined,
  ): Service {
    const { api, checker } = this.opened;
    const all = this.sources(owner).filter(({ source }) =>
      methods.some(({ name }) => name === source.method),
    );
    const met = new Set(methods.flatMap(({ type }) => argumentsIn(types[type]) ?? []));
    for (const ref of met) for (const part of partsIn(types[ref])) met.add(part);
    const wanted = [...met].flatMap((ref) => {
      const [node, place] = [types[ref], placeOf(ref)];
      if (!place || (place.part.level && !isNarrow(node)) || NO_TAKERS.includes(node.kind)) return [];
      // Equal leaves have become one, whose place may be that of a type parameter.
      return [{ ref, type: node.kind === "int" && !node.brand ? checker.getNumberType() : typeAt(place) }];
    });
    const fitting = api.batch(...wanted.map(({ type }) => this.fitting(all, type)));
    const used = [...new Set(fitting.flat())].sort((a, b) => a - b);
    const takers = wanted.flatMap(({ ref, type }, at): Taker[] => {
      if (fitting[at].length === 0) return [];
      const node = types[ref];
      const same = fitting[at].map((one) => all[one]).filter((one) => one.type === type);
      // An object with methods that the service hands out is a handle, and a drawn one would be a forgery.
      const isHandle =
        node.kind === "object" &&
        same.some(({ source }) => source.steps.every(({ key }) => key !== undefined)) &&
        checker.getPropertiesOfType(type).some(isMethod);
      const isOnlyReturned =
        node.kind === "result" ||
        isHandle ||
        (node.kind === "object" && same.length > 0 && reachesUndrawn(types, ref));
      const sources = fitting[at].map((one) => used.indexOf(one));
      return [{ type: ref, sources, ...(isOnlyReturned && { isOnlyReturned }) }];
    });
    const name = NAME.exec(checker.typeToString(owner))?.[1];
    return { ...(name && { name }), methods, sources: used.map((at) => all[at].source), takers };
  }
}
