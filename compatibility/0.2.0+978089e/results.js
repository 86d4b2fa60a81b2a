/** Runs vitest in a copy. Gives its exit status, and each test by its title. */
export function results({ vitestWith, read }, variables, ...args) {
  const flags = ["--config", "config.ts", "--reporter=json", "--outputFile=out.json"];
  const { status } = vitestWith(variables, "run", ...flags, ...args);
  const tests = JSON.parse(read("out.json")).testResults.flatMap(({ assertionResults }) => assertionResults);
  return { status, tests: Object.fromEntries(tests.map((result) => [result.title, result])) };
}
