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

const READ_ONCE = `const [bundle, file, folder] = process.argv.slice(1);
const reader = require(bundle).newTypeReader(folder || undefined);
reader.properties(file, fs.readFileSync(file, "utf8"))
  .then(({ calls }) => process.stdout.write(JSON.stringify(calls)))
  .finally(() => reader.close());`;

async function readInNode(file: string): Promise<readonly PropertyCall[]> {
  const { spawnSync }: typeof import("node:child_process") = require("node:child_process");
  const args = ["-e", READ_ONCE, join(__dirname, "types.cjs"), file, cacheFolder() ?? ""];
  const { status, stdout, error } = spawnSync("node", args, { encoding: "utf8", maxBuffer: 2 ** 30 });
  if (status === 0) return JSON.parse(stdout);
  throw new Error(
    `Under Bun, pun reads types with \`node\`, which failed${error ? ` (${error.message})` : ""}. Put Node 20 or later on the PATH, and do not pass \`--bun\`.`,
  );
}

const remembering =
  (reading: typeof read): typeof read =>
  (file) => {
    const calls = byFile.get(file) ?? reading(file);
    byFile.set(file, calls);
    return calls;
  };

export const readCalls = remembering(read);

/** TypeScript's client talks to its checker through pipes that Bun does not expose. */
export const readCallsInNode = remembering(readInNode);

/** Reading may take seconds, which should not count against a test's time limit. An error waits for a test to ask. */
export const readAhead = (file: string): Promise<unknown> => readCalls(file).catch(() => {});

/** A watcher calls this before it runs a file again. */
export function forgetCalls(): void {
  byFile.clear();
  reader?.filesChanged();
}
