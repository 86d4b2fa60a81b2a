// The corpora that last from run to run. A run reads every file of a property, writes one under a new name, and only then
// removes those that it read. So runs at once need no lock, a killed run loses nothing, and folders merge by copying.
import { existsSync, mkdirSync, rmSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { MOST_KEPT } from "@pun-lang/runner/internal";
import { causeOf } from "../files/cause.js";
import { normalised } from "../files/paths.js";
import { readBytes } from "../files/read.js";
import { writeSafely } from "../files/write.js";
import { corpusFilesIn, FORMAT, formatOf, sweep } from "./corpus-files.js";
import { Home } from "./home.js";
import { digest, type Named } from "./target.js";

interface Bounds {
  readonly inputs: number;
  readonly bytes: number;
}

const WRITTEN: Bounds = { inputs: MOST_KEPT, bytes: 2 ** 20 };

/** After a merge, a run reads more than it may keep. Its search then tells which of them are worth keeping. */
const READ: Bounds = { inputs: 10_000, bytes: 4 * 2 ** 20 };

/** One property's corpus, as one run found it. Each input is a line of JSON, and the most promising come first. */
export interface StoredCorpus {
  readonly lines: readonly string[];
  /** Stores the best of each list in place of what was read. Without any input, it changes nothing. */
  replace(lists: readonly (readonly string[])[]): void;
}

/** Takes a line from each list in turn, so that a bound cuts off only the least promising of each. */
function merged(lists: readonly (readonly string[])[], bounds: Bounds): string[] {
  const taken = new Set<string>();
  const longest = lists.reduce((most, { length }) => Math.max(most, length), 0);
  let bytes = 0;
  for (let rank = 0; rank < longest; rank++)
    for (const { [rank]: line } of lists) {
      if (!line || taken.has(line)) continue;
      const size = Buffer.byteLength(line) + 1;
      if (bytes + size > bounds.bytes) continue;
      bytes += size;
      if (taken.add(line).size === bounds.inputs) return [...taken];
    }
  return [...taken];
}

/** It differs between machines, processes and runs, even if a test has replaced one of its sources. */
const freshName = (): string =>
  `${digest(`${hostname()} ${process.pid} ${process.hrtime.bigint()} ${Math.random()}`)}.jsonl`;

export class CorpusStore {
  private readonly home: Home;

  /** `root` is the project's folder. `onWarning` hears each warning once. */
  constructor(root: string, onWarning: (message: string) => void) {
    this.home = new Home(root, onWarning, "corpus");
  }

  /** Gives nothing unless the corpus is on. It needs the store of failures, since no seed would find one again. */
  static of(
    root: string,
    { corpus, store }: { readonly corpus?: boolean | undefined; readonly store?: boolean | undefined },
    onWarning: (message: string) => void,
  ): CorpusStore | undefined {
    if (corpus && store === false)
      onWarning("No corpus is kept, because the store in .pun/ is switched off.");
    return corpus && store !== false ? new CorpusStore(root, onWarning) : undefined;
  }

  open({ file, name }: Named): StoredCorpus {
    const path = normalised(file);
    const folder = this.home.folderOf(path, name);
    const read = this.read(folder);
    const header = JSON.stringify({ version: FORMAT, file: this.home.portable(path), property: name });
    const old = [...read.keys()];
    return {
      lines: merged([...read.values()], READ),
      replace: (lists) => {
        const lines = merged(lists, WRITTEN);
        if (lines.length > 0) this.write(folder, `${header}\n${lines.join("\n")}\n`, old);
      },
    };
  }

  /** Gives the inputs of each file that this release may replace, by its path. */
  private read(folder: string): Map<string, readonly string[]> {
    const read = new Map<string, readonly string[]>();
    let paths: string[] = [];
    try {
      paths = corpusFilesIn(folder);
    } catch (error) {
      this.home.warn(`Cannot read the corpus in ${this.home.path}: ${causeOf(error)}`);
    }
    for (const path of paths) {
      try {
        const text = new TextDecoder().decode(readBytes(path));
        const format = formatOf(text);
        if (format > FORMAT) throw new Error(`it is in format ${format}, from a newer pun`);
        read.set(path, format === FORMAT ? text.split(/\r?\n/, 1 + MOST_KEPT).slice(1) : []);
        if (format !== FORMAT) throw new Error("it is damaged");
      } catch (error) {
        // Another run may have replaced it.
        if (existsSync(path)) this.home.warn(`Passing over ${path}: ${causeOf(error)}`);
      }
    }
    return read;
  }

  private write(folder: string, text: string, old: readonly string[]): void {
    const path = join(folder, freshName());
    try {
      mkdirSync(folder, { recursive: true });
      // Users commit `.pun/` to share failures, and the corpus changes with every run.
      const ignore = join(this.home.path, ".gitignore");
      if (!existsSync(ignore)) writeSafely(ignore, "*\n");
      writeSafely(path, text);
      for (const one of old) if (one !== path) rmSync(one, { force: true });
      sweep(this.home.path, path);
    } catch (error) {
      this.home.warn(`Cannot keep the corpus in ${this.home.path}: ${causeOf(error)}`);
    }
  }
}
