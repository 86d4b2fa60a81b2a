// A project in which vitest runs as a process.
import { join } from "node:path";
import { project as anyProject, installed, ROOT } from "@pun-lang/property/testing/project.ts";

export { ROOT };

const VITEST = join(installed("vitest"), "vitest.mjs");

export function project(packages, files, variables = {}) {
  const place = anyProject(packages, files, variables);
  return {
    ...place,
    pun: (...args) => place.node(join(ROOT, "apps/cli/dist/pun.cjs"), ...args),
    tsc: (...args) => place.node(join(installed("typescript"), "bin/tsc"), ...args),
    vitest: (...args) => place.node(VITEST, ...args),
    startVitest: (...args) => place.start(VITEST, ...args),
  };
}
