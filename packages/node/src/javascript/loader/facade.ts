// Small modules that stand before another, where an import asks for more than Node would link. TypeScript and
// bundlers let it name any property of a CommonJS module, and let it pass on a type, which nothing exports.
import { isBuiltin } from "node:module";
import { pathToFileURL } from "node:url";
import { declaredFormat, isOwn, isTypeScript } from "./paths.js";
import { resolveLoosely } from "./resolve.js";
import { formatOf, loadedSources, moduleOptionOf, sourceOf } from "./sources.js";
import { projectsOf } from "./tsconfig.js";

const quoted = JSON.stringify;

/** Through `export *`, as far as that can be followed. */
export function exportsOf(path: string, seen = new Set<string>()): string[] {
  if (seen.size === seen.add(path).size || !/\.[cm]?[jt]sx?$/.test(path)) return [];
  const { exports, stars } = sourceOf(path).links;
  const found = stars.flatMap((star) => resolveLoosely(star, path, "import") ?? []);
  return [...exports, ...found.flatMap((one) => exportsOf(one, seen).filter((name) => name !== "default"))];
}

/** `unwraps` takes the default of a module that was compiled to CommonJS, where Node takes all of its exports. */
export function commonJsFacade(path: string, names: Iterable<string>, unwraps: boolean): string {
  const members = [...new Set(names)].filter((name) => name !== "default" && !/\p{Cs}/u.test(name));
  return `import { createRequire } from "node:module";
    const all = createRequire(import.meta.url)(${quoted(path)});
    const read = (name) => { try { return all[name]; } catch {} };
    export default ${unwraps} && read("__esModule") && "default" in all ? all.default : all;
    ${members.map((name, at) => `const _${at} = read(${quoted(name)}); export { _${at} as ${quoted(name)} };`).join("")}`;
}

function unwrapsDefault(path: string, importer: string): boolean {
  if (!isTypeScript(importer)) return isTypeScript(path);
  return (
    declaredFormat(importer) !== "module" || (isTypeScript(path) && !/^node/.test(moduleOptionOf(importer)))
  );
}

/** The source of the facade that a static import needs, if any. `path` may be the name of one of Node's modules. */
export function facadeFor(specifier: string, importer: string, path: string): string | undefined {
  const wanted = (loadedSources().get(importer)?.links.wanted ?? []).filter(
    (one) => one.specifier === specifier && (one.use !== "member" || isOwn(importer)),
  );
  if (wanted.length === 0) return undefined;
  // For a decorator's metadata, TypeScript keeps the import of any name that might be a class.
  const keepsTypes = isTypeScript(importer) && projectsOf(importer)[0]?.options.emitDecoratorMetadata;
  const mayBeType = ({ use }: (typeof wanted)[number]): boolean =>
    isTypeScript(importer) && (use === "passed on" || (use === "imported" && keepsTypes === true));
  const url = quoted(isBuiltin(path) ? path : pathToFileURL(path).href);
  if (isBuiltin(path) ? wanted.some(mayBeType) : formatOf(path) === "commonjs") {
    const unwraps = unwrapsDefault(path, importer);
    const names = wanted.map(({ name }) => name);
    if (!unwraps && !isTypeScript(path) && names.every((name) => name === "default")) return undefined;
    const needed = wanted.filter((one) => one.use !== "member" && one.name !== "default" && !mayBeType(one));
    const lack = quoted(`The requested module '${specifier}' does not provide an export named `);
    return `import * as linked from ${url}; export * from ${url}; ${commonJsFacade(path, names, unwraps)}
      for (const name of ${quoted(needed.map(({ name }) => name))})
        if (!(name in linked || name in Object(all))) throw new SyntaxError(${lack} + "'" + name + "'");`;
  }
  if (!wanted.some(mayBeType)) return undefined;
  const exported = new Set(exportsOf(path));
  const types = new Set(
    wanted.filter((one) => mayBeType(one) && !exported.has(one.name)).map(({ name }) => name),
  );
  if (types.size === 0) return undefined;
  // A name may also come through an `export *` that could not be followed, such as one of CommonJS.
  const members = [...types].map(
    (name, at) =>
      `let _${at}; try { _${at} = linked[${quoted(name)}]; } catch {} export { _${at} as ${quoted(name)} };`,
  );
  return `import * as linked from ${url}; export * from ${url}; ${members.join("")}
    ${exported.has("default") ? `export { default } from ${url};` : ""}`;
}
