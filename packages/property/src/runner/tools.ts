/** These are the test runners, what they load, assert and mock with, and pun. */
const PACKAGES =
  /\/node_modules\/(?:vitest|@vitest|vite|vite-node|chai|tinyspy|tinyrainbow|jest|jest-(?:circus|runner|runtime|mock|snapshot|each|util|matcher-utils|diff|message-util)|@jest|expect|pretty-format|source-map-support|mocha|tsx|pun-lang|@pun-lang)\//;

/** These are not under test either, and their branches would drown the rest. But an error in one is worth showing. */
const SUPPORTS = /\/node_modules\/(?:happy-dom|jsdom|fast-check|pure-rand)\//;

const withSlashes = (path: string): string => path.replaceAll("\\", "/");

/** All of pun's bundles are CommonJS, and in one folder, which may be linked from outside `node_modules`. */
const ownFolder = (): string => `${withSlashes(__dirname)}/`;

export function isTool(file: string): boolean {
  const path = withSlashes(file);
  return PACKAGES.test(path) || path.startsWith(ownFolder());
}

export const needsNoProbes = (path: string): boolean => isTool(path) || SUPPORTS.test(path);

export const isMocha = (): boolean =>
  /[\\/]node_modules[\\/](?:\.bin[\\/]_?mocha$|mocha[\\/])/.test(process.argv[1] ?? "");
