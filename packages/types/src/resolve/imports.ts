import { errorAt, type Module, parse, type Source, type Span } from "@pun-lang/syntax";
import type { Analysis } from "../analysis.js";

/**
 * Finds the file that an import names. Sources with one name are one file. A problem finishes the
 * sentence "Cannot import PATH: …".
 */
export type Loader = (path: string, importer: Source) => Source | { readonly problem: string };

export interface File {
  readonly module: Module;
  readonly imports: readonly { readonly span: Span; readonly file: File }[];
  readonly brokenImport: boolean;
}

/** The source and all that it imports, each file after those that it needs. */
export function loadFiles(
  root: Source,
  load: Loader,
  analysis: Analysis,
  earlier: readonly Module[],
): File[] {
  const files = new Map<string, File>();
  const visit = (source: Source, importers: readonly string[]): File => {
    const { module, diagnostics } = parse(
      source,
      earlier.find((old) => old.source.name === source.name),
    );
    for (const diagnostic of diagnostics) analysis.report(diagnostic);
    const trail = [...importers, source.name];
    const imports: File["imports"][number][] = [];
    let brokenImport = module.declarations.some(
      (item) => item.kind === "broken" && item.names[0] === "import",
    );
    for (const declaration of module.declarations) {
      if (declaration.kind !== "import") continue;
      const found = load(declaration.path, source);
      if ("text" in found && !trail.includes(found.name)) {
        imports.push({ span: declaration.span, file: files.get(found.name) ?? visit(found, trail) });
        continue;
      }
      brokenImport = true;
      if ("problem" in found) {
        analysis.report(errorAt(declaration.span, `Cannot import "${declaration.path}": ${found.problem}`));
      } else {
        const cycle = [...trail.slice(trail.indexOf(found.name)), found.name].join(" -> ");
        const hint = "Move what the files share to one that imports none of them.";
        analysis.report(errorAt(declaration.span, `These imports form a cycle: ${cycle}`, "", hint));
      }
    }
    const file = { module, imports, brokenImport };
    files.set(source.name, file);
    return file;
  };
  visit(root, []);
  return [...files.values()];
}
