// The failures that are remembered. Each has a file of its own, named by its contents, so two runs at once
// need no lock, and no write replaces what another run or another release of pun wrote.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { causeOf } from "../files/cause.js";
import { normalised } from "../files/paths.js";
import { writeSafely } from "../files/write.js";
import { Home } from "./home.js";
import { digest, type Named } from "./target.js";

const FORMAT = 1;
const KEPT_PER_PROPERTY = 20;

interface Stored {
  readonly version: typeof FORMAT;
  readonly file: string;
  readonly property: string;
  readonly arguments: readonly { readonly name: string; readonly value: string }[];
}

function valuesIn(text: string): string[] {
  let stored: Partial<Stored> | null = null;
  try {
    stored = JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch {
    // Reported below.
  }
  const version: unknown = stored?.version;
  if (typeof version === "number" && version > FORMAT)
    throw new Error(`it is in format ${version}, from a newer pun`);
  const values =
    version === FORMAT && Array.isArray(stored?.arguments)
      ? stored.arguments.map((one) => one?.value)
      : undefined;
  if (!values?.every((value) => typeof value === "string")) throw new Error("it is damaged");
  return values;
}

export class Store {
  private readonly home: Home;

  /** `root` is the project's folder. `onWarning` hears each warning once. */
  constructor(root: string, onWarning: (message: string) => void) {
    this.home = new Home(root, onWarning);
  }

  /** The newest first. */
  private entries(folder: string): { readonly path: string; readonly values: readonly string[] }[] {
    let names: string[] = [];
    try {
      names = readdirSync(folder).filter((name) => name.endsWith(".json"));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ENOENT")
        this.home.warn(`Cannot read the failures in ${this.home.path}: ${causeOf(error)}`);
    }
    const entries = names.flatMap((name) => {
      const path = join(folder, name);
      try {
        return [{ path, values: valuesIn(readFileSync(path, "utf8")), time: statSync(path).mtimeMs }];
      } catch (error) {
        if (existsSync(path)) this.home.warn(`Passing over ${path}: ${causeOf(error)}`);
        return [];
      }
    });
    return entries.sort((a, b) => b.time - a.time);
  }

  recall({ file, name }: Named): (readonly string[])[] {
    // An existing store may have the entries for `link/../a.pun` under `a.pun`.
    const folders = new Set([normalised(file), file].map((path) => this.home.folderOf(path, name)));
    return [...folders].flatMap((folder) => this.entries(folder)).map(({ values }) => values);
  }

  /** Stores a failure, and drops no other. Gives its path, unless it was there already. */
  add(target: Named, failure: Pick<Stored, "arguments">): string | undefined {
    const args = failure.arguments.map(({ name, value }) => ({ name, value }));
    if (args.length === 0) return undefined;
    const stored: Stored = {
      version: FORMAT,
      file: this.home.portable(normalised(target.file)),
      property: target.name,
      arguments: args,
    };
    const path = this.pathOf(target, stored);
    return this.writing(() => {
      if (existsSync(path)) return undefined;
      mkdirSync(dirname(path), { recursive: true });
      writeSafely(path, `${JSON.stringify(stored, null, 2)}\n`);
      return path;
    });
  }

  /** Stores a failure in place of a draft that `add` gave, if there is one, and drops the oldest beyond a number. */
  remember(target: Named, failure: Pick<Stored, "arguments">, draft?: string): void {
    if (this.add(target, failure) === undefined && draft === undefined) return;
    const path = this.pathOf(target, failure);
    this.writing(() => {
      if (draft !== undefined && draft !== path && existsSync(path)) rmSync(draft, { force: true });
      for (const old of this.entries(dirname(path)).slice(KEPT_PER_PROPERTY))
        rmSync(old.path, { force: true });
    });
  }

  private pathOf({ file, name }: Named, failure: Pick<Stored, "arguments">): string {
    const contents = failure.arguments.map(({ value }) => value).join("\n");
    return join(this.home.folderOf(normalised(file), name), `${digest(contents)}.json`);
  }

  private writing<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      this.home.warn(`Cannot remember failures in ${this.home.path}: ${causeOf(error)}`);
      return undefined;
    }
  }
}
