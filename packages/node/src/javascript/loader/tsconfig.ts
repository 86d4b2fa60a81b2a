// The `tsconfig.json` that a file belongs to.
import { existsSync } from "node:fs";
import { dirname, extname, join, resolve } from "node:path";
import {
  createFilesMatcher,
  createPathsMatcher,
  findTsconfig,
  parseTsconfig,
  type TsConfigJson,
  type TsConfigResult,
} from "get-tsconfig";
import { isOwn, LoadError, memoized, noteLookedAt, shownPath } from "./paths.js";

/** A framework may not have written the base that a project extends yet. As in an editor, the rest still counts. */
function read(path: string): TsConfigResult {
  // The library keeps what it has read here, under the call's name and arguments.
  const reads = new Map<string, string>();
  for (;;) {
    try {
      return { path, config: parseTsconfig(path, reads) };
    } catch (error) {
      const { message } = error as Error;
      const missing = JSON.stringify(/^File '(.*)' not found/.exec(message)?.[1]);
      const [key, text] = [...reads].find(([, one]) => missing && String(one).includes(missing)) ?? [];
      if (!key || !text) throw new LoadError(`${shownPath(path)}: ${message}`);
      reads.set(key, text.replace(missing, JSON.stringify(join(__dirname, "javascript-tsconfig.json"))));
    } finally {
      for (const key of reads.keys()) noteLookedAt(/^readFileSync:(.*):utf8$/.exec(key)?.[1] ?? path);
    }
  }
}

interface Project {
  readonly options: TsConfigJson.CompilerOptions;
  includes(path: string): unknown;
  aliases(specifier: string): string[];
}

/** A configuration and all that it refers to. One that is missing is passed over. */
const projectsFrom = memoized((root): Project[] => {
  const [paths, projects] = [new Set([root]), [] as Project[]];
  for (const path of paths) {
    const found = read(path);
    const { compilerOptions: options = {}, references = [] } = found.config;
    const aliases = (specifier: string): string[] => {
      try {
        return createPathsMatcher(found)?.(specifier) ?? [];
      } catch (error) {
        throw new LoadError(`the \`paths\` of ${shownPath(path)} are not valid: ${(error as Error).message}`);
      }
    };
    projects.push({ options, includes: createFilesMatcher(found), aliases });
    for (const reference of references) {
      const target = resolve(dirname(path), reference.path);
      const file = extname(target) === ".json" ? target : join(target, "tsconfig.json");
      if (existsSync(file)) paths.add(file);
    }
  }
  return projects;
});

const nearest = memoized((folder) => findTsconfig(folder));

/** The file's own comes first. A pun file, or one that no project includes, goes with TypeScript in its folder. */
export const projectsOf = memoized((path): Project[] => {
  const root = isOwn(path) ? nearest(dirname(path)) : undefined;
  const all = root ? projectsFrom(root) : [];
  // A project leaves to those that it refers to the files that they include.
  const candidates = [...all.slice(1), ...all.slice(0, 1)];
  const own = [path, `${path}.ts`].flatMap((name) => candidates.find(({ includes }) => includes(name)) ?? []);
  return [...new Set([...own, ...all])];
});
