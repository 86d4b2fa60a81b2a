// TypeScript's process, and the programs that it is asked to load.
import type { SourceFile } from "typescript/ast";
import { API, type Checker, type Program, type RawCompilerOptions, type Snapshot } from "typescript/sync";
import { Configs, readingOptions } from "./config.js";
import { findExecutable, isCaseSensitive } from "./executable.js";
import { isDeclarationFile, isStandardLibrary } from "./paths.js";

/** One file and all that it imports. It can be used until the next is opened. */
export interface Opened {
  readonly api: API;
  readonly program: Program;
  readonly checker: Checker;
  readonly options: RawCompilerOptions;
  /** Missing if TypeScript does not know the file's extension. */
  readonly source: SourceFile | undefined;
  /** All that was read, but for TypeScript's own library. */
  readonly files: readonly string[];
}

/**
 * What is loaded besides the file's imports. `usual` is the project's declaration files. `wide` is all of the
 * project, the DOM and each `@types` package, for a global that is declared in an odd place.
 */
export type Scope = "usual" | "wide";

export class Compiler {
  private readonly api: API;
  private configs: Configs;
  private snapshot: Snapshot | undefined;

  constructor() {
    const tsserverPath = findExecutable();
    this.api = new API({ tsserverPath, useCaseSensitiveFileNames: isCaseSensitive(tsserverPath) });
    this.configs = new Configs(this.api);
  }

  /** `text` stands in for whatever is at `file`. All other files are read afresh. */
  open(file: string, text: string, scope: Scope): Opened {
    const { api } = this;
    const config = this.configs.of(file);
    const options = readingOptions(config.options, scope === "wide");
    const others = scope === "wide" ? config.files : config.files.filter(isDeclarationFile);
    const snapshot = api.createSnapshot({
      fileSystem: { kind: "layer", files: { [file]: text } },
      createPrograms: [{ rootFiles: [...new Set([file, ...others])], compilerOptions: options }],
    });
    // Only now, so that the files which both hold are not parsed again.
    this.snapshot?.dispose();
    this.snapshot = snapshot;
    const [program] = snapshot.operation.createdPrograms;
    const read = program.getSourceFileNames().filter((name) => name !== file && !isStandardLibrary(name));
    return {
      api,
      program,
      checker: program.getProject().checker,
      options,
      source: program.getSourceFile(file),
      files: [...read, ...config.sources],
    };
  }

  forgetConfigs(): void {
    this.configs = new Configs(this.api);
  }

  close(): void {
    try {
      this.api.close();
    } catch {
      // It has ended by itself.
    }
  }
}
