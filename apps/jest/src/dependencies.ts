// jest's `dependencyExtractor`. A property depends on the types that its file imports, which jest would not watch.
import { IMPORTS_PUN } from "@pun-lang/property/runner";

const TYPE_IMPORT = /\bimport\s+type\b[^'";]*\bfrom\s*["']([^"']+)["']/g;

export function extract(code: string, _path: string, usual: (code: string) => Set<string>): Set<string> {
  const found = usual(code);
  if (IMPORTS_PUN.test(code)) for (const [, specifier] of code.matchAll(TYPE_IMPORT)) found.add(specifier);
  return found;
}

export const getCacheKey = (): string => "1";
