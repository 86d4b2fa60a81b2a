import { type Diagnostic, errorAt, type Module, parse, type Source, type Span } from "@pun-lang/syntax";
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

/**
 * In characters. Even plain code of this size takes half a minute to check, and at twice the size
 * parsing fills the heap.
 */
const MAX_PROGRAM_LENGTH = 16 * 2 ** 20;

function tooLarge(path: string, span: Span): Diagnostic {
  const limit = `the limit of ${MAX_PROGRAM_LENGTH / 2 ** 20} MiB`;
  const title = `Cannot import "${path}": with it, the program's files together pass ${limit}`;
  return errorAt(span, title, "", "Split the program, so that each part imports only what it uses.");
}

/** The source and all that it imports, each file after those that it needs. */
export function loadFiles(
  root: Source,
  load: Loader,
  analysis: Analysis,
  earlier: readonly Module[],
): File[] {
  const files = new Map<string, File>();
  /** The files whose imports are being followed, from the root down. */
  const trail = new Set<string>();
  let length = root.text.length;
  let full = false;
  const visit = (source: Source): File => {
    const { module, diagnostics } = parse(
      source,
      earlier.find((old) => old.source.name === source.name),
    );
    for (const diagnostic of diagnostics) analysis.report(diagnostic);
    trail.add(source.name);
    const imports: File["imports"][number][] = [];
    let brokenImport = module.declarations.some(
      (item) => item.kind === "broken" && item.names[0] === "import",
    );
    for (const declaration of module.declarations) {
      if (declaration.kind === "foreign" && /\.pun$/i.test(declaration.path.text)) {
        const hint = "Leave out the braces: the file gives all that it declares.";
        analysis.report(
          errorAt(declaration.path.span, "Only an import of JavaScript lists its names", "", hint),
        );
      }
      if (declaration.kind !== "import") continue;
      if (full) {
        brokenImport = true;
        break;
      }
      if (/\.[cm]?[jt]sx?$/i.test(declaration.path)) {
        const hint = `Write \`import "${declaration.path}" { name : type } .\``;
        analysis.report(
          errorAt(declaration.span, "An import of JavaScript lists its names and their types", "", hint),
        );
        brokenImport = true;
        continue;
      }
      const found = load(declaration.path, source);
      if ("text" in found && !trail.has(found.name)) {
        if (!files.has(found.name)) length += found.text.length;
        full = length > MAX_PROGRAM_LENGTH;
        if (!full) {
          imports.push({ span: declaration.span, file: files.get(found.name) ?? visit(found) });
          continue;
        }
      }
      brokenImport = true;
      if ("problem" in found) {
        analysis.report(errorAt(declaration.span, `Cannot import "${declaration.path}": ${found.problem}`));
      } else if (full) {
        analysis.report(tooLarge(declaration.path, declaration.span));
      } else {
        const names = [...trail];
        const cycle = [...names.slice(names.indexOf(found.name)), found.name].join(" -> ");
        const hint = "Move what the files share to one that imports none of them.";
        analysis.report(errorAt(declaration.span, `These imports form a cycle: ${cycle}`, "", hint));
      }
    }
    trail.delete(source.name);
    const file = { module, imports, brokenImport };
    files.set(source.name, file);
    return file;
  };
  visit(root);
  return [...files.values()];
}
