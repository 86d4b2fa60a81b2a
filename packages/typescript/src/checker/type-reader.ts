// What callers hold. It loads TypeScript's client, and starts its process, only for what the cache cannot answer.
import { type Answer, Answers, type Question, type Storage } from "./answers.js";
import type { Compiler } from "./compiler.js";
import { buildStamp, TYPESCRIPT_VERSION } from "./executable.js";
import type { Mismatch } from "./mismatches.js";
import { isAmbient, isInPackage, normalize, textOnDisk } from "./paths.js";
import { type PlannedCalls, sourceOf } from "./planned-calls.js";
import type { PropertyCall } from "./properties.js";

export interface TypeReaderOptions {
  /** Where answers are kept between runs. `version` is pun's, and an answer from another is not used. */
  readonly cache?: { readonly storage: Storage; readonly version: string };
}

export interface FileProperties {
  /** In the order of the text. */
  readonly calls: readonly PropertyCall[];
  /** The user's other files that the types may have come from. Absolute, with forward slashes. */
  readonly files: readonly string[];
}

export interface FileMismatches {
  /** One for each call: `null` if it fits, or if its function has no type. */
  readonly mismatches: readonly (Mismatch | null)[];
  readonly files: FileProperties["files"];
}

type Queries = typeof import("./queries.js");

export class TypeReader {
  private readonly cache: Answers | undefined;
  private compiler: Compiler | undefined;
  private closings = 0;

  constructor({ cache }: TypeReaderOptions = {}) {
    this.cache =
      cache && new Answers(cache.storage, `${cache.version} ${TYPESCRIPT_VERSION} ${buildStamp()}`);
  }

  /** Whether TypeScript's process is running. */
  get isRunning(): boolean {
    return this.compiler !== undefined;
  }

  /** Each call of `property` or `check` in the text of a file. It rejects, with a message for the user, only if TypeScript fails. */
  async properties(path: string, text: string): Promise<FileProperties> {
    const file = normalize(path);
    const { value, files } = await this.answer({ kind: "properties", file, text }, (queries, compiler) =>
      queries.readProperties(compiler, file, text),
    );
    return { calls: value, files };
  }

  /** What is wrong with each call, if it were made from the file at this path. It rejects as `properties` does. */
  async mismatches(importer: string, planned: PlannedCalls): Promise<FileMismatches> {
    const [file, text] = [normalize(`${importer}.ts`), sourceOf(planned)];
    const { value, files } = await this.answer({ kind: "mismatches", file, text }, (queries, compiler) =>
      queries.readMismatches(compiler, file, text),
    );
    return { mismatches: value, files };
  }

  /** Whether the file may change the types of files that were not known to depend on it. */
  reachesAll(path: string): boolean {
    const file = normalize(path);
    return (
      /\.(?:[cm]?ts|tsx)$/.test(file) &&
      !isInPackage(file) &&
      textOnDisk(file) !== undefined &&
      isAmbient(file)
    );
  }

  /** To be called when any file has been changed, added or removed. */
  filesChanged(): void {
    this.cache?.filesChanged();
    this.stop();
  }

  /** Ends TypeScript's process. A later question starts it again. */
  close(): void {
    this.closings++;
    this.stop();
  }

  private stop(): void {
    this.compiler?.close();
    this.compiler = undefined;
  }

  private async answer<T>(
    question: Question,
    ask: (queries: Queries, compiler: Compiler) => Answer<T>,
  ): Promise<Answer<T>> {
    const known = this.cache?.get<T>(question);
    if (known !== undefined) return known;
    const { closings } = this;
    const queries = await import("./queries.js");
    const wasRunning = this.isRunning;
    this.compiler ??= new queries.Compiler();
    try {
      const fresh = ask(queries, this.compiler);
      this.cache?.set(question, fresh, this.compiler.observations.all);
      return fresh;
    } catch (cause) {
      this.stop();
      // The process may have been killed while it was idle.
      if (wasRunning) return this.answer(question, ask);
      const [reason] = (cause instanceof Error ? cause.message : String(cause)).split("\n");
      throw new Error(`TypeScript could not read the types of ${question.file}: ${reason}`, { cause });
    } finally {
      // It was closed while the client was loading.
      if (closings !== this.closings) this.stop();
    }
  }
}
