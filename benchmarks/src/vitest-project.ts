// What the benchmarks that run vitest share.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

export const VITEST = join(
  dirname(createRequire(import.meta.url).resolve("vitest/package.json")),
  "vitest.mjs",
);

/** A remembered failure would be tried first in the next run, so none is stored. */
export function writeConfig(project: string, { hasPlugin }: { readonly hasPlugin: boolean }): void {
  const config = hasPlugin
    ? 'import { pun } from "@pun-lang/cli/vitest";\nexport default { plugins: [pun({ store: false })] };\n'
    : "export default {};\n";
  writeFileSync(join(project, "vitest.config.mjs"), config);
}
