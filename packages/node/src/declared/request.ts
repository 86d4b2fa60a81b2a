import type { Loaded } from "../load/load.js";
import type { Compared } from "./compare.js";

type Files = readonly Pick<Loaded, "snapshot" | "typedImports">[];

/** A pool whose workers offer `compareTypes`. */
interface TypeWorkers {
  run(name: "compareTypes", files: Files): Promise<Compared>;
}

/** Warns of each import that would be passed what its type in TypeScript forbids. It never rejects. */
export async function typeWarnings(workers: TypeWorkers, loaded: Files): Promise<Compared> {
  const nothing = { messages: [], paths: [] };
  const files = loaded.flatMap(({ snapshot, typedImports }) =>
    snapshot && typedImports?.length ? { snapshot, typedImports } : [],
  );
  return files.length === 0 ? nothing : workers.run("compareTypes", files).catch(() => nothing);
}
