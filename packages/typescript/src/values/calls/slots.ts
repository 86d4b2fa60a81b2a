// A slot is a place in a call's arguments that an earlier result may fill. A type that stands both in a call and elsewhere
// has slots only in the call, so the types of the arguments are copied.
import type { Ref, TypeNode } from "../../schema.js";
import { argumentsIn, type Method, partsIn, type Service, type Source } from "../../services.js";
import { affinity, namesKey } from "./affinity.js";

/** A slot keeps this many of its likeliest sources. */
const MOST_SOURCES = 16;

export interface Slot {
  /** This is the type as it was declared. */
  readonly type: Ref;
  /** This is the type of the value that is drawn for it, unless it can only be a result. */
  readonly drawn: Ref | undefined;
  /** The likeliest comes first. */
  readonly sources: readonly { readonly source: Source; readonly weight: number }[];
  /** It is more often a result than not, and is simplest as one. */
  readonly isKey: boolean;
}

export interface Slotted {
  /** Each slot stands here as `unknown`. */
  readonly types: readonly TypeNode[];
  readonly slots: ReadonlyMap<Ref, Slot>;
}

export function withSlots(original: readonly TypeNode[], services: readonly Service[]): Slotted {
  const types = [...original];
  const slots = new Map<Ref, Slot>();
  const calls = new Set(services.flatMap(({ methods }) => methods.map(({ type }) => type)));
  for (const service of services) {
    const takers = new Map(service.takers.map((taker) => [taker.type, taker]));
    const firsts = service.methods.map(({ parameters }) => parameters[0]);
    const copies = new Map<string, Ref>();

    const hasTakers = (root: Ref): boolean => {
      const met = new Set([root]);
      for (const ref of met) if (!calls.has(ref)) for (const part of partsIn(original[ref])) met.add(part);
      return [...met].some((ref) => takers.has(ref));
    };

    /** The index is given out first, since a type may contain itself. */
    const once = (key: string, make: (at: Ref) => TypeNode): Ref => {
      const known = copies.get(key);
      if (known !== undefined) return known;
      const at = types.push({ kind: "unknown" }) - 1;
      copies.set(key, at);
      types[at] = make(at);
      return at;
    };

    const inside = (ref: Ref, name: string): Ref => {
      const node = original[ref];
      if (calls.has(ref) || !partsIn(node).some(hasTakers)) return ref;
      return once(`inside ${ref} ${node.kind === "object" ? "" : name}`, () => {
        if (node.kind === "union") return { ...node, members: node.members.map((one) => whole(one, name)) };
        if (node.kind === "array") return { ...node, element: whole(node.element, name) };
        if (node.kind === "tuple")
          return { ...node, elements: node.elements.map((one) => ({ ...one, type: whole(one.type, name) })) };
        if (node.kind !== "object") return node;
        return { ...node, fields: node.fields.map((one) => ({ ...one, type: whole(one.type, one.name) })) };
      });
    };

    const whole = (ref: Ref, name: string): Ref => {
      const taker = takers.get(ref);
      const { kind, brand } = original[ref];
      const isTelling = taker?.isOnlyReturned || brand !== undefined || kind === "object";
      const sources = (taker?.sources ?? [])
        .map((at) => service.sources[at])
        .map((source) => ({ source, weight: affinity(name, source) || Number(isTelling) }))
        .filter(({ weight }) => weight > 0)
        .sort((a, b) => b.weight - a.weight)
        .slice(0, MOST_SOURCES);
      if (sources.length === 0) return inside(ref, name);
      const isSubject = firsts.filter((first) => first === name).length > 1 && sources[0].weight >= 4;
      const isKey = brand !== undefined || namesKey(name) || isSubject;
      return once(`whole ${ref} ${name}`, (at) => {
        slots.set(at, {
          type: ref,
          drawn: taker?.isOnlyReturned ? undefined : inside(ref, name),
          sources,
          isKey,
        });
        return { kind: "unknown" };
      });
    };

    /** A list of arguments is never a result itself, and neither is that of a rest parameter. */
    const list = (ref: Ref, method: Method): Ref => {
      const node = original[ref];
      const nameAt = (at: number): string => method.parameters[at] ?? method.parameters.at(-1) ?? "";
      if (node.kind === "union")
        return types.push({ ...node, members: node.members.map((one) => list(one, method)) }) - 1;
      if (node.kind !== "tuple") return inside(ref, nameAt(0));
      const elements = node.elements.map((one, at) => ({
        ...one,
        type: (one.spread ? inside : whole)(one.type, nameAt(at)),
      }));
      return types.push({ ...node, elements }) - 1;
    };

    for (const method of service.methods) {
      const node = original[method.type];
      const args = argumentsIn(node);
      if (node.kind !== "object" || args === undefined || !hasTakers(args)) continue;
      const fields = node.fields.map((one) =>
        one.name === "args" ? { ...one, type: list(args, method) } : one,
      );
      types[method.type] = { ...node, fields };
    }
  }
  return { types, slots };
}
