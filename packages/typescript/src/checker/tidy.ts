// Brings a graph of types into the form that a schema promises.
import type { Parameter, Ref, Schema, TypeNode } from "../schema.js";
import { mapRefs } from "./description.js";
import { needs } from "./finite.js";

/** Flattens unions, and drops each `never` that a value can do without. Every node keeps its index. */
export function simplify(original: readonly TypeNode[]): TypeNode[] {
  const nodes = [...original];
  const boolean = nodes.push({ kind: "boolean" }) - 1;

  function membersOf(ref: Ref): Ref[] {
    const distinct = new Map<string, Ref>();
    const seen = new Set<Ref>();
    const visit = (at: Ref): void => {
      const node = original[at];
      if (seen.has(at)) return;
      seen.add(at);
      if (node.kind === "union") for (const member of node.members) visit(member);
      else if (!distinct.has(JSON.stringify(node))) distinct.set(JSON.stringify(node), at);
    };
    visit(ref);
    const members = [...distinct.values()];
    const booleans = members.filter((member) => {
      const node = nodes[member];
      return node.kind === "boolean" || (node.kind === "literal" && typeof node.value === "boolean");
    });
    if (booleans.length < 2) return members;
    return [...new Set(members.map((member) => (booleans.includes(member) ? boolean : member)))];
  }

  for (const [ref, { kind }] of original.entries())
    if (kind === "union") nodes[ref] = { kind, members: membersOf(ref) };
  const empty = withoutValues(nodes);
  // What has no value stays whole, so that a refusal can name the cause.
  return nodes.map((node, ref) => (empty.has(ref) ? node : withoutNever(node, (inner) => !empty.has(inner))));
}

/** Each `never`, and whatever must hold one. A function need not, since it could throw. */
function withoutValues(nodes: readonly TypeNode[]): Set<Ref> {
  const empty = new Set<Ref>();
  const isEmpty = (node: TypeNode): boolean =>
    node.kind === "union"
      ? node.members.every((ref) => empty.has(ref))
      : (node.kind === "object" || node.kind === "tuple" || "size" in node) &&
        needs(node).some((ref) => empty.has(ref));
  for (let known = -1; known < empty.size; ) {
    known = empty.size;
    for (let ref = nodes.length - 1; ref >= 0; ref--) if (isEmpty(nodes[ref])) empty.add(ref);
  }
  return empty;
}

function withoutNever(node: TypeNode, hasValues: (ref: Ref) => boolean): TypeNode {
  switch (node.kind) {
    case "union":
      return { ...node, members: node.members.filter(hasValues) };
    case "set":
      return hasValues(node.element) ? node : { kind: "empty", name: "Set" };
    case "map":
      return hasValues(node.key) && hasValues(node.value) ? node : { kind: "empty", name: "Map" };
    case "array":
      return hasValues(node.element) ? node : { kind: "tuple", elements: [] };
    case "tuple": {
      const end = node.elements.findIndex(({ optional, type }) => optional && !hasValues(type));
      const elements = end < 0 ? node.elements : node.elements.slice(0, end);
      return { ...node, elements: elements.filter(({ rest, type }) => !rest || hasValues(type)) };
    }
    case "object":
      return {
        ...node,
        fields: node.fields.filter(({ optional, type }) => !optional || hasValues(type)),
        indexes: node.indexes.filter(({ key, value }) => hasValues(key) && hasValues(value)),
      };
    default:
      return node;
  }
}

/**
 * Keeps what the parameters reach, numbered in the order in which it is met. Equal leaves become one, and a union of
 * one becomes its member. `origins` has the old index of each new node.
 */
export function compact(
  roots: readonly Parameter[],
  nodes: readonly TypeNode[],
): { readonly schema: Schema; readonly origins: readonly Ref[] } {
  const origins: Ref[] = [];
  const renamed = new Map<Ref | string, Ref>();
  const rename = (ref: Ref): Ref => {
    const node = nodes[ref];
    if (node.kind === "union" && node.members.length === 1) return rename(node.members[0]);
    const isLeaf = mapRefs(node, (inner) => inner) === node;
    const key = isLeaf ? JSON.stringify(node) : ref;
    const to = renamed.get(key) ?? origins.push(ref) - 1;
    renamed.set(key, to);
    renamed.set(ref, to);
    return to;
  };
  const parameters = roots.map((root) => ({ ...root, type: rename(root.type) }));
  const types: TypeNode[] = [];
  for (const origin of origins) types.push(mapRefs(nodes[origin], (ref) => renamed.get(ref) ?? rename(ref)));
  return { schema: { parameters, types }, origins };
}
