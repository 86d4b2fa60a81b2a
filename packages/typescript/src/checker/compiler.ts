// TypeScript's process, and the programs that it is asked to load.
import type { SourceFile } from "typescript/ast";
import { type FileSystemCallbacks, serverFS } from "typescript/fs";
import { API, type Checker, type Program, type RawCompilerOptions, type Snapshot } from "typescript/sync";
import { type Config, Configs, readingOptions } from "./config.js";
import { findExecutable, isCaseSensitive } from "./executable.js";
import { type Aspect, Observations } from "./observations.js";
import { isAmbient, isInPackage, isStandardLibrary, textOnDisk } from "./paths.js";

/** One file in the program of its project. It can be used until the next is opened. */
export interface Opened {
  readonly api: API;
  readonly program: Program;
  readonly checker: Checker;
  readonly options: RawCompilerOptions;
  /** Missing if TypeScript does not know the file's extension. */
  readonly source: SourceFile | undefined;
  /** What the file imports, what can add to its types without being imported, and the configuration. */
  readonly files: readonly string[];
}

/** `project` is what `tsc` loads. `wide` adds the DOM and each `@types` package, for a global that it would miss. */
export type Scope = "project" | "wide";

/** TypeScript reads the files itself. Each is observed first, so a change in between spoils the answer's entry. */
function observing(observations: Observations): FileSystemCallbacks {
  const noting =
    (aspect: Aspect) =>
    (path: string): typeof serverFS.useOS => {
      if (!isStandardLibrary(path)) observations.observe(aspect, path);
      return serverFS.useOS;
    };
  return {
    directoryExists: noting("kind"),
    fileExists: noting("kind"),
    stat: noting("kind"),
    getAccessibleEntries: noting("listing"),
    readFile: noting("content"),
    realpath: noting("target"),
    writeFile: serverFS.noop,
    removeFile: serverFS.noop,
  };
}

interface Loaded {
  readonly snapshot: Snapshot;
  readonly program: Program;
  readonly config: Config;
  /** The file whose text was given, and may not be that on disk. */
  readonly layered: string | undefined;
}

/** It takes the files to stay as they are. After a change, another is needed. */
export class Compiler {
  readonly observations = new Observations();
  private readonly api: API;
  private readonly configs: Configs;
  private readonly latest = new Map<Scope, Loaded>();
  private readonly ambient = new Map<string, boolean>();

  /** Later programs start from this one, and so do not read its files again. */
  private base: Snapshot | undefined;

  constructor() {
    const tsserverPath = findExecutable();
    const useCaseSensitiveFileNames = isCaseSensitive(tsserverPath);
    this.api = new API({ tsserverPath, useCaseSensitiveFileNames, fs: observing(this.observations) });
    this.configs = new Configs(this.api, this.observations);
  }

  /** `text` stands in for whatever is at `file`. */
  open(file: string, text: string, scope: Scope): Opened {
    const config = this.configs.of(file);
    const options = readingOptions(config.options, scope === "wide");
    const previous = this.latest.get(scope);
    // The test files of a project share one program, and what its checker has worked out.
    const isLoaded =
      previous !== undefined &&
      previous.config.path === config.path &&
      (previous.layered ?? file) === file &&
      config.files.includes(file) &&
      previous.program.getSourceFile(file)?.text === text;
    const loaded = isLoaded ? previous : this.load(file, text, config, options, config.files);
    // Only now, so that the files which both hold are not parsed again.
    if (!isLoaded && previous?.snapshot !== this.base) previous?.snapshot.dispose();
    if (loaded.layered === undefined) this.base ??= loaded.snapshot;
    this.latest.set(scope, loaded);
    const { program } = loaded;
    const own = config.files.filter((name) => name !== file && this.isAmbient(name));
    const near = this.load(file, text, config, { ...options, noLib: true, lib: undefined, types: [] }, own);
    const read = near.program.getSourceFileNames().filter((name) => name !== file && !isInPackage(name));
    near.snapshot.dispose();
    return {
      api: this.api,
      program,
      checker: program.getProject().checker,
      options,
      source: program.getSourceFile(file),
      files: [...read, ...this.configs.sources],
    };
  }

  private load(
    file: string,
    text: string,
    config: Config,
    compilerOptions: RawCompilerOptions,
    others: readonly string[],
  ): Loaded {
    // An answer about another file may depend on this one, which TypeScript does not read from disk.
    this.observations.observe("content", file);
    const request = {
      fileSystem: { kind: "layer" as const, files: { [file]: text } },
      createPrograms: [
        {
          rootFiles: [...new Set([...others, file])],
          compilerOptions,
          options: { projectReferences: config.references },
        },
      ],
    };
    const snapshot = this.base?.update(request) ?? this.api.createSnapshot(request);
    const [program] = snapshot.operation.createdPrograms;
    return {
      snapshot,
      program,
      config,
      layered: textOnDisk(file)?.replace(/^\uFEFF/, "") === text ? undefined : file,
    };
  }

  private isAmbient(path: string): boolean {
    const known = this.ambient.get(path) ?? isAmbient(path);
    this.ambient.set(path, known);
    return known;
  }

  close(): void {
    try {
      this.api.close();
    } catch {
      // It has ended by itself.
    }
  }
}
