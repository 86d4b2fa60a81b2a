// Reads the types of a file's properties in this thread, for a runner that has no main process to do that.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { cacheFolder } from "@pun-lang/node";
import type { PropertyCall, TypeReader } from "@pun-lang/typescript/checker";

export function newReader(): TypeReader {
  const bundle: { newTypeReader(folder: string | undefined): TypeReader } = require(
    join(__dirname, "types.cjs"),
  );
  return bundle.newTypeReader(cacheFolder());
}

let reader: TypeReader | undefined;
const byFile = new Map<string, Promise<readonly PropertyCall[]>>();

async function read(file: string): Promise<readonly PropertyCall[]> {
  if (reader === undefined) {
    reader = newReader();
    process.once("exit", () => reader?.close());
  }
  return (await reader.properties(file, readFileSync(file, "utf8"))).calls;
}

export function readCalls(file: string): Promise<readonly PropertyCall[]> {
  const calls = byFile.get(file) ?? read(file);
  byFile.set(file, calls);
  return calls;
}

/** Reading may take seconds, which should not count against a test's time limit. An error waits for a test to ask. */
export const readAhead = (file: string): Promise<unknown> => readCalls(file).catch(() => {});

/** A watcher calls this before it runs a file again. */
export function forgetCalls(): void {
  byFile.clear();
  reader?.filesChanged();
}
