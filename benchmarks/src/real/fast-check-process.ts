// The process of a fast-check contender. It checks the default export of a file, with the parameters on its
// command line, and prints the result as JSON. Without any, it loads the file and checks a property that does nothing.
import { pathToFileURL } from "node:url";
import fc from "fast-check";

export interface FastCheckResult {
  readonly failed: boolean;
  readonly numRuns: number;
  readonly counterexample: unknown[] | null;
}

const [file, parameters] = process.argv.slice(2);
const property: fc.IRawProperty<unknown[]> = (await import(pathToFileURL(file).href)).default;
const idle = fc.property(fc.boolean(), () => true);
const { failed, numRuns, counterexample } = await (parameters
  ? fc.check(property, JSON.parse(parameters))
  : fc.check(idle, { numRuns: 2 }));
const result: FastCheckResult = { failed, numRuns, counterexample };
console.log(JSON.stringify(result));
