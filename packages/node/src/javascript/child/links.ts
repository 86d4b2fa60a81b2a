// What an ES module exports, and which of its imports it passes on. TypeScript lets those be types, which nothing
// exports once types are stripped.
import type { AnyNode, Identifier, Literal, Pattern } from "acorn";

export interface Links {
  readonly exports: ReadonlySet<string>;
  /** The specifiers of `export *`. */
  readonly stars: readonly string[];
  /** By specifier, the names that are exported again. */
  readonly passedOn: ReadonlyMap<string, readonly string[]>;
}

const nameOf = (node: Identifier | Literal): string =>
  node.type === "Identifier" ? node.name : String(node.value);

function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ObjectPattern":
      return pattern.properties.flatMap((one) => namesIn(one.type === "Property" ? one.value : one));
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "RestElement":
      return namesIn(pattern.argument);
    case "AssignmentPattern":
      return namesIn(pattern.left);
    default:
      return [];
  }
}

export function linksOf(tree: AnyNode): Links {
  const body = tree.type === "Program" ? tree.body : [];
  const [exports, locals] = [new Set<string>(), new Set<string>()];
  const stars: string[] = [];
  const passedOn = new Map<string, string[]>();
  const passOn = (source: Literal, name: string): unknown =>
    passedOn.set(nameOf(source), [...(passedOn.get(nameOf(source)) ?? []), name]);
  for (const node of body) {
    if (node.type === "ExportDefaultDeclaration") exports.add("default");
    else if (node.type === "ExportAllDeclaration" && node.exported) exports.add(nameOf(node.exported));
    else if (node.type === "ExportAllDeclaration") stars.push(nameOf(node.source));
    else if (node.type === "ExportNamedDeclaration") {
      const { declaration, specifiers, source } = node;
      const declared = declaration?.type === "VariableDeclaration" ? declaration.declarations : [declaration];
      for (const name of declared.flatMap((one) => namesIn(one?.id ?? null))) exports.add(name);
      for (const { local, exported } of specifiers) {
        exports.add(nameOf(exported));
        if (source) passOn(source, nameOf(local));
        else locals.add(nameOf(local));
      }
    }
  }
  for (const node of body) {
    if (node.type !== "ImportDeclaration") continue;
    for (const one of node.specifiers)
      if (one.type === "ImportSpecifier" && locals.has(one.local.name))
        passOn(node.source, nameOf(one.imported));
  }
  return { exports, stars, passedOn };
}
