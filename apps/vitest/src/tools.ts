/** These are vitest, what it asserts and mocks with, and pun. */
const PACKAGES =
  /\/node_modules\/(?:vitest|@vitest|vite|vite-node|chai|tinyspy|tinyrainbow|pun-lang|@pun-lang)\//;

const withSlashes = (path: string): string => path.replaceAll("\\", "/");

/** pun may be linked from a folder outside `node_modules`. */
const OWN_FOLDER = `${withSlashes(__dirname)}/`;

export function isTool(file: string): boolean {
  const path = withSlashes(file);
  return PACKAGES.test(path) || path.startsWith(OWN_FOLDER);
}
