// Answers kept between runs, each with a fingerprint of every file that it depends on.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { foldersAbove, isInPackage, normalize } from "./paths.js";

/** It may lose an entry, but never gives a damaged one. */
export interface Storage {
  read(name: string): string | undefined;
  write(name: string, text: string): void;
}

export interface Answer<T> {
  readonly value: T;
  /** The files that it came from. */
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
  readonly fingerprints: readonly (readonly [path: string, fingerprint: string])[];
}

/** In a folder above a source file, these decide what its imports mean. Each install rewrites one of the last four. */
const SETTINGS = [
  "package.json",
  "tsconfig.json",
  "jsconfig.json",
  "node_modules/.package-lock.json",
  "node_modules/.modules.yaml",
  "node_modules/.yarn-integrity",
  "node_modules/.yarn-state.yml",
];

const hash = (content: string | Buffer): string => createHash("sha256").update(content).digest("hex");

const nameOf = ({ kind, file }: Question): string => `${kind}-${hash(file).slice(0, 32)}`;

function takeFingerprint(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats === undefined) return "";
    // A new file can take over an import, or declare a global.
    if (stats.isDirectory()) {
      const names = readdirSync(path).filter((name) => /\.[cm]?[jt]sx?$|^tsconfig\./.test(name));
      return hash(names.sort().join("/"));
    }
    return isInPackage(path) ? `${stats.size} ${stats.mtimeMs}` : hash(readFileSync(path));
  } catch {
    return "";
  }
}

export class Answers {
  private readonly fingerprints = new Map<string, string>();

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
        entry.fingerprints.every(([path, fingerprint]) => this.fingerprintOf(path) === fingerprint);
      return isCurrent ? { value: entry.value, files: entry.files } : undefined;
    } catch {
      return undefined;
    }
  }

  /** `since` is when the files began to be read. One that has changed since then may not be what was read. */
  set<T>(question: Question, { value, files }: Answer<T>, since: number): void {
    try {
      const own = files.filter((file) => !isInPackage(file));
      const changedAt = own.map((file) => Math.floor(statSync(file).mtimeMs));
      if (changedAt.some((time) => since < time && time <= Date.now())) return;
      const above = new Set([question.file, ...own].flatMap(foldersAbove));
      const paths = new Set([
        ...files,
        ...own.map((file) => dirname(file)),
        ...[...above].flatMap((folder) => SETTINGS.map((name) => normalize(folder, name))),
      ]);
      const fingerprints = Array.from(paths, (one) => [one, this.fingerprintOf(one)] as const);
      const entry: Entry<T> = { question: this.digestOf(question), fingerprints, files, value };
      this.storage.write(nameOf(question), JSON.stringify(entry));
    } catch {
      // Without the entry, the next run is only slower.
    }
  }

  forgetFingerprints(): void {
    this.fingerprints.clear();
  }

  private fingerprintOf(path: string): string {
    const fingerprint = this.fingerprints.get(path) ?? takeFingerprint(path);
    this.fingerprints.set(path, fingerprint);
    return fingerprint;
  }

  private digestOf({ text }: Question): string {
    return hash(`${this.version}\n${text}`);
  }
}
