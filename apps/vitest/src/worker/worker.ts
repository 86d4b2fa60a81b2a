// The bundle for a worker that runs properties. Loading it instruments all the code that the worker loads from then on.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Guidance } from "@pun-lang/property/guidance";
import type { PropertyCall } from "@pun-lang/typescript/checker";
import { callsFile, type ProjectContext } from "../context.js";

export { hostFor } from "./host.js";

export const guidance = new Guidance(__filename);
guidance.hookLoader();
guidance.restoreStacks();
guidance.restoreCoverage();

/** Gives nothing if the plugin has not seen that the file has properties. */
export function callsIn({ folder }: ProjectContext, file: string): readonly PropertyCall[] | undefined {
  const path = join(folder, callsFile(file));
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : undefined;
}
