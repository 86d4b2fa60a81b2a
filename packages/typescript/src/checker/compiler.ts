// TypeScript's process, and the programs that it is asked to load.
import { dirname } from "node:path";
import type { SourceFile } from "typescript/ast";
import { isStringLiteralLikeNode } from "typescript/ast/is";
import {
  API,
  type Checker,
  type ModuleResolver,
  type Program,
  type RawCompilerOptions,
  type Snapshot,
} from "typescript/sync";
import { Configs, readingOptions } from "./config.js";
import { findExecutable, isCaseSensitive } from "./executable.js";
import { isDeclarationFile, isStandardLibrary, TEST_MODULES } from "./paths.js";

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
 * What is loaded with a file. `alone` is only pun's own declarations. `usual` is its imports and the project's
 * declaration files. `wide` adds all of the project, the DOM and each `@types` package, for a global that is
 * declared in an odd place.
 */
export type Scope = "alone" | "usual" | "wide";

export class Compiler {
  private readonly api: API;
  private configs: Configs;
  private readonly latest = new Map<
    Scope,
    { readonly snapshot: Snapshot; readonly resolver?: ModuleResolver }
  >();

  constructor() {
    const tsserverPath = findExecutable();
    this.api = new API({ tsserverPath, useCaseSensitiveFileNames: isCaseSensitive(tsserverPath) });
    this.configs = new Configs(this.api);
  }

  /** `text` stands in for whatever is at `file`. All other files are read afresh. */
  open(file: string, text: string, scope: Scope): Opened {
    const { api } = this;
    const config = this.configs.of(file);
    const options = {
      ...readingOptions(config.options, scope === "wide"),
      ...(scope === "alone" && { lib: ["lib.esnext.d.ts"], types: [] }),
    };
    const others = config.files.filter(
      (name) => scope === "wide" || (scope === "usual" && isDeclarationFile(name)),
    );
    const resolver = scope === "alone" ? this.resolverOfPunAlone(file, text, options) : undefined;
    const snapshot = api.createSnapshot({
      fileSystem: { kind: "layer", files: { [file]: text } },
      createPrograms: [
        {
          rootFiles: [...new Set([file, ...others])],
          compilerOptions: options,
          options: { moduleResolver: resolver },
        },
      ],
    });
    // Only now, so that the files which both hold are not parsed again.
    this.latest.get(scope)?.snapshot.dispose();
    this.latest.get(scope)?.resolver?.dispose();
    this.latest.set(scope, { snapshot, resolver });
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

  private resolverOfPunAlone(file: string, text: string, options: RawCompilerOptions): ModuleResolver {
    const parsed = this.api.createSourceFile(file, text);
    const names = new Set(
      parsed.sourceFile.imports.flatMap((node) => (isStringLiteralLikeNode(node) ? node.text : [])),
    );
    parsed.dispose();
    const entries = [...names]
      .filter((name) => !TEST_MODULES.includes(name))
      .map((moduleName) => ({ moduleName, containingDirectory: dirname(file), result: {} }));
    return this.api.createModuleResolver(options, { moduleResolutions: { fallback: "resolve", entries } });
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
