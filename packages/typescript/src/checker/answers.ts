// Answers kept between runs, each with all that had been asked of the file system when it was given.
import { hash, type Observation, Observations } from "./observations.js";

/** It may lose an entry, but never gives a damaged one. */
export interface Storage {
  read(name: string): string | undefined;
  write(name: string, text: string): void;
}

export interface Answer<T> {
  readonly value: T;
  /** The files whose change calls for a new answer in watch mode. */
  readonly files: readonly string[];
}

/** `kind` and `file` pick the entry, which a new `text` replaces, so that edits do not fill the folder. */
export interface Question {
  readonly kind: string;
  readonly file: string;
  readonly text: string;
}

interface Entry<T> extends Answer<T> {
  readonly question: string;
  readonly observations: readonly Observation[];
}

const nameOf = ({ kind, file }: Question): string => `${kind}-${hash(file).slice(0, 32)}`;

export class Answers {
  private present = new Observations();

  constructor(
    private readonly storage: Storage,
    private readonly version: string,
  ) {}

  get<T>(question: Question): Answer<T> | undefined {
    try {
      const json = this.storage.read(nameOf(question));
      if (json === undefined) return undefined;
      const entry: Entry<T> = JSON.parse(json);
      const isCurrent =
        entry.question === this.digestOf(question) &&
        entry.observations.every(([aspect, path, reply]) => this.present.observe(aspect, path) === reply);
      return isCurrent ? { value: entry.value, files: entry.files } : undefined;
    } catch {
      return undefined;
    }
  }

  set<T>(question: Question, { value, files }: Answer<T>, observations: readonly Observation[]): void {
    const entry: Entry<T> = { question: this.digestOf(question), observations, files, value };
    try {
      this.storage.write(nameOf(question), JSON.stringify(entry));
    } catch {
      // Without the entry, the next run is only slower.
    }
  }

  filesChanged(): void {
    this.present = new Observations();
  }

  private digestOf({ text }: Question): string {
    return hash(`${this.version}\n${text}`);
  }
}
