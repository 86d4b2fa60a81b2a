// What a module exports, and what it asks of the modules that it imports.
import type { Identifier, Literal, Pattern, Program } from "acorn";

export interface Wanted {
  readonly specifier: string;
  readonly name: string;
  /** A name that is passed on is exported again. A member is read from a namespace. */
  readonly use: "imported" | "passed on" | "member";
}

export interface Links {
  readonly exports: readonly string[];
  /** The specifiers of `export *`. */
  readonly stars: readonly string[];
  readonly wanted: readonly Wanted[];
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

const captured = (code: string, pattern: RegExp): string[] => [
  ...new Set(Array.from(code.matchAll(pattern), ([, text]) => text)),
];

/** Without a tree, the code is read as the CommonJS that TypeScript emits. */
export function linksOf(tree: Program | undefined, code: string): Links {
  if (tree === undefined) {
    const exports = captured(code, /\bexports(?:\.|, ")([\p{ID_Continue}$]+)(?: =|")/gu);
    return { exports, stars: captured(code, /^__exportStar\(require\("(.*)"\)/gm), wanted: [] };
  }
  const links = { exports: [] as string[], stars: [] as string[], wanted: [] as Wanted[] };
  const want = (source: Literal, name: string, use: Wanted["use"]): unknown =>
    links.wanted.push({ specifier: nameOf(source), name, use });
  const exportedLocals = new Set<string>();
  for (const node of tree.body) {
    if (node.type === "ExportDefaultDeclaration") {
      links.exports.push("default");
      if (node.declaration.type === "Identifier") exportedLocals.add(node.declaration.name);
    } else if (node.type === "ExportAllDeclaration" && node.exported)
      links.exports.push(nameOf(node.exported));
    else if (node.type === "ExportAllDeclaration") links.stars.push(nameOf(node.source));
    else if (node.type === "ExportNamedDeclaration") {
      const { declaration, specifiers, source } = node;
      const declared = declaration?.type === "VariableDeclaration" ? declaration.declarations : [declaration];
      links.exports.push(...declared.flatMap((one) => namesIn(one?.id ?? null)));
      for (const { local, exported } of specifiers) {
        links.exports.push(nameOf(exported));
        if (source) want(source, nameOf(local), "passed on");
        else exportedLocals.add(nameOf(local));
      }
    }
  }
  for (const node of tree.body) {
    if (node.type !== "ImportDeclaration") continue;
    for (const one of node.specifiers) {
      const local = one.local.name;
      if (one.type === "ImportNamespaceSpecifier") {
        const member = new RegExp(`${local.replaceAll("$", "\\$")}\\.([\\w$]+)`, "g");
        for (const name of captured(code, member)) want(node.source, name, "member");
      } else {
        const name = one.type === "ImportSpecifier" ? nameOf(one.imported) : "default";
        want(node.source, name, exportedLocals.has(local) ? "passed on" : "imported");
      }
    }
  }
  return links;
}
