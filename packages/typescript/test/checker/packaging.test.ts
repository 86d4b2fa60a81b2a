import { createRequire } from "node:module";
import { expect, test } from "vitest";

interface Manifest {
  readonly optionalDependencies: Readonly<Record<string, string>>;
}

const manifest: (path: string) => Manifest = createRequire(import.meta.url);

test.each(["package.json", "apps/cli/package.json"])(
  "%s asks for the programs that suit the bundled client",
  (path) => {
    const { optionalDependencies } = manifest("typescript/package.json");
    expect(manifest(`../../../../${path}`).optionalDependencies).toMatchObject(optionalDependencies);
  },
);
