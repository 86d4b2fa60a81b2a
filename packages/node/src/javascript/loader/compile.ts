// From a file's text to the code that Node runs. The result depends on the request alone, so it is cached under that.
import { type BranchSite, type Instrumented, instrument, LONGEST_INSTRUMENTED } from "@pun-lang/instrument";
import { getLineInfo, type Program, parse } from "acorn";
import { type Place, placesOf } from "../../background/places.js";
import { type EmitOptions, type Emitted, emit, type Mistake } from "./emit.js";
import { type Links, linksOf } from "./links.js";

export type Format = "module" | "commonjs";

export interface Request {
  readonly text: string;
  /** Where Node's rules, or the `tsconfig.json`, give it one. */
  readonly format: Format | undefined;
  /** Whether the format gives way if only a module could be so written. */
  readonly isPreference: boolean;
  readonly typescript?: { readonly options: EmitOptions; readonly hasJsx: boolean; readonly module: string };
  readonly listsBranches: boolean;
}

export interface Compiled extends Omit<Instrumented, "branches" | "failure">, Emitted {
  readonly format: Format;
  readonly links: Links;
  readonly branches: readonly (BranchSite & Place)[];
  /** Why it has no probes. Node may still be able to run it. */
  readonly unparsed?: Mistake | undefined;
}

function treeOf(code: string, sourceType: Format): Program | undefined {
  try {
    return code.length > LONGEST_INSTRUMENTED
      ? undefined
      : parse(code, { ecmaVersion: "latest", sourceType });
  } catch {
    return undefined;
  }
}

const isCommonJs = (code: string): boolean =>
  treeOf(code, "commonjs") !== undefined ||
  !(treeOf(code, "module") || /^(?:import|export)\b(?!\s*\()/m.test(code));

/** TypeScript that a bundler or `tsx` runs may use these beside `import`. */
const COMMONJS_NAMES = {
  require: "__punRequire(import.meta.url)",
  __dirname: "import.meta.dirname",
  __filename: "import.meta.filename",
};

function withCommonJsNames(emitted: Emitted): Emitted {
  const { code, mappings } = emitted;
  const declarations = Object.entries(COMMONJS_NAMES)
    .filter(([name]) => code.includes(name))
    .map(([name, value]) => `const ${name} = ${value};`)
    // One that the module declares itself would clash.
    .filter((declaration) => treeOf(declaration + code, "module"));
  if (declarations.length === 0) return emitted;
  const line = `import { createRequire as __punRequire } from "node:module";${declarations.join("")}`;
  return { ...emitted, code: `${line}\n${code}`, mappings: `;${mappings}` };
}

function toJavaScript({ text, format, isPreference, typescript }: Request): [Format, Emitted] {
  if (!typescript) return [format ?? (isCommonJs(text) ? "commonjs" : "module"), { code: text }];
  const { options, hasJsx, module } = typescript;
  const asModule = (): Emitted => emit(text, hasJsx, options, "preserve");
  if (format === "module")
    return [format, /\bimport\s+\S+\s*=\s*require\b/.test(text) ? withCommonJsNames(asModule()) : asModule()];
  const kept = format ? undefined : asModule();
  if (!kept || /\bmodule\.exports\b|\brequire\.main\b/.test(kept.code) || isCommonJs(kept.code)) {
    const emitted = emit(text, hasJsx, options, module === "commonjs" ? module : "node16");
    if ((format && !isPreference) || isCommonJs(emitted.code)) return ["commonjs", emitted];
  }
  return ["module", withCommonJsNames(kept ?? asModule())];
}

export function compile(request: Request): Compiled {
  const [format, emitted] = toJavaScript(request);
  const { branches: sites, failure, ...instrumented } = instrument(emitted.code, format);
  const inText = placesOf(emitted);
  const placeAt = (offset: number): Place | undefined => {
    const { line, column } = getLineInfo(emitted.code, offset);
    return inText({ line, column: column + 1 });
  };
  const branches = (request.listsBranches ? sites : []).flatMap((site) => {
    const place = placeAt(site.offset);
    return place ? [{ ...site, ...place }] : [];
  });
  const unparsed = failure && {
    message: failure.message,
    line: failure.offset === undefined ? undefined : placeAt(failure.offset)?.line,
  };
  const tree = format === "module" ? treeOf(emitted.code, format) : undefined;
  return { ...emitted, ...instrumented, format, branches, unparsed, links: linksOf(tree, emitted.code) };
}
