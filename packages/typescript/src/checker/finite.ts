// Which types have a value that can be written down.
import type { Ref, TypeNode } from "../schema.js";

/** A union needs a value of one of these, and any other type needs one of each. */
export function needs(node: TypeNode): readonly Ref[] {
  switch (node.kind) {
    case "union":
      return node.members;
    case "tuple":
      return node.elements.filter(({ optional, rest }) => !optional && !rest).map(({ type }) => type);
    case "object": {
      const entries = (node.size?.[0] ?? 0) > node.fields.length ? node.indexes : [];
      const fields = node.fields.filter(({ optional }) => !optional).map(({ type }) => type);
      return [...fields, ...entries.flatMap(({ key, value }) => [key, value])];
    }
    case "array":
    case "set":
      return node.size?.[0] ? [node.element] : [];
    case "map":
      return node.size?.[0] ? [node.key, node.value] : [];
    case "function":
      return [node.result];
    case "promise":
      return [node.value];
    case "made":
    case "entries":
    case "joined":
      return [node.input];
    default:
      return [];
  }
}

/** If any type has no finite value, the cause: a `never`, or a type that always contains itself. */
export function withoutFiniteValue(types: readonly TypeNode[]): Ref | undefined {
  const users = types.map((): Ref[] => []);
  const missing = types.map((node, ref) => {
    const needed = needs(node);
    for (const one of needed) users[one].push(ref);
    return node.kind === "union" ? 1 : needed.length;
  });
  const finite = [...missing.keys()].filter((ref) => missing[ref] === 0);
  for (const ref of finite) for (const user of users[ref]) if (--missing[user] === 0) finite.push(user);

  let culprit = missing.findIndex((count) => count > 0);
  if (culprit < 0) return undefined;
  for (const seen = new Set<Ref>(); !seen.has(culprit); ) {
    seen.add(culprit);
    culprit = needs(types[culprit]).find((ref) => missing[ref] > 0) ?? culprit;
  }
  return culprit;
}
