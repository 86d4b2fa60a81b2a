// Works on the TypeScript text of the peers.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { type Edit, plant } from "../workloads.js";

const folderOf = (workload: string): URL => new URL(`../../src/peers/${workload}/`, import.meta.url);

const read = (workload: string, file: string): string =>
  readFileSync(new URL(`${file}.ts`, folderOf(workload)), "utf8");

/** A bug goes into the text, so that no code pays for a switch between bugs. Each call gives a new copy. */
export function programLoader<Program>(workload: string, bug: Edit | undefined): () => Program {
  const text = read(workload, "program");
  const { outputFiles } = buildSync({
    stdin: {
      contents: bug ? plant(text, bug) : text,
      loader: "ts",
      resolveDir: fileURLToPath(folderOf(workload)),
    },
    bundle: true,
    format: "iife",
    globalName: "program",
    write: false,
    logLevel: "error",
  });
  // The spread turns the bundle's getters into plain fields.
  return new Function(`${outputFiles[0].text}return { ...program };`) as () => Program;
}

/** Leaves out imports, comments and blank lines. */
export const linesOfCode = (workload: string, file: string): number =>
  read(workload, file)
    .split("\n")
    .filter((line) => !/^\s*($|import |\/\/|\/\*|\*)/.test(line)).length;
