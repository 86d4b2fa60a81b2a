// Answers kept on disk, each with a fingerprint of every file that it depends on.
import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { foldersAbove, isInPackage, normalize } from "./paths.js";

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

const KEPT_MS = 30 * 24 * 60 * 60 * 1000;

const hash = (content: string | Buffer): string => createHash("sha256").update(content).digest("hex");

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

export class Cache {
  private readonly fingerprints = new Map<string, string>();
  private isPruned = false;

  constructor(
    private readonly folder: string,
    private readonly version: string,
  ) {}

  get<T>(question: Question): Answer<T> | undefined {
    try {
      const text = readFileSync(this.pathOf(question), "utf8");
      const json = text.slice(text.indexOf("\n") + 1);
      if (!text.startsWith(hash(json))) return undefined;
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
    const path = this.pathOf(question);
    const temporary = `${path}.${randomUUID()}`;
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
      const json = JSON.stringify(entry);
      mkdirSync(this.folder, { recursive: true });
      try {
        writeFileSync(temporary, `${hash(json)}\n${json}`);
        renameSync(temporary, path);
      } finally {
        rmSync(temporary, { force: true });
      }
      this.prune();
    } catch {
      // Without the entry, the next run is only slower.
    }
  }

  forgetFingerprints(): void {
    this.fingerprints.clear();
  }

  /** Entries of files that have gone would otherwise stay for good. */
  private prune(): void {
    if (this.isPruned) return;
    this.isPruned = true;
    const entries = readdirSync(this.folder).filter((name) => /^[a-z]+-[0-9a-f]{32}/.test(name));
    for (const path of entries.map((name) => join(this.folder, name)))
      if (statSync(path).mtimeMs < Date.now() - KEPT_MS) rmSync(path);
  }

  private fingerprintOf(path: string): string {
    const fingerprint = this.fingerprints.get(path) ?? takeFingerprint(path);
    this.fingerprints.set(path, fingerprint);
    return fingerprint;
  }

  private digestOf({ text }: Question): string {
    return hash(`${this.version}\n${text}`);
  }

  private pathOf({ kind, file }: Question): string {
    return join(this.folder, `${kind}-${hash(file).slice(0, 32)}`);
  }
}
