// The process of a fast-check contender. It checks the default export of a file, with the parameters on its
// command line, and prints the result as JSON.
import { pathToFileURL } from "node:url";
import fc from "fast-check";

export interface FastCheckResult {
  readonly failed: boolean;
  readonly numRuns: number;
  readonly counterexample: unknown[] | null;
}

const [file, parameters] = process.argv.slice(2);
const property: fc.IRawProperty<unknown[]> = (await import(pathToFileURL(file).href)).default;
const { failed, numRuns, counterexample } = await fc.check(property, JSON.parse(parameters));
const result: FastCheckResult = { failed, numRuns, counterexample };
console.log(JSON.stringify(result));
