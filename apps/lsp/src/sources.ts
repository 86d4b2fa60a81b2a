import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { identityOf, normalised, stampOf } from "@pun-lang/node";
import { loaderFor, readSource } from "@pun-lang/node/worker";
import type { Source } from "@pun-lang/syntax";
import type { Loader } from "@pun-lang/types";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Location, Range } from "vscode-languageserver-types";
import { pathOf } from "./uri.js";

/** The text of each open document, by its URI. */
export type OpenTexts = ReadonlyMap<string, string>;

type Loaded = ReturnType<Loader>;

interface Stretch {
  readonly start: number;
  readonly end: number;
}

/** A pipe could block for ever, and standard input carries the protocol. */
function isStream(path: string): boolean {
  try {
    const stats = statSync(path);
    return !stats.isFile() && !stats.isDirectory();
  } catch {
    return false;
  }
}

/** One document and the files that it imports. What is open in the editor hides what is on the disk. */
export class Sources {
  readonly root: Source;
  /** Each path that was tried on the disk, with its stamp from before it was read. */
  readonly stamps = new Map<string, string | undefined>();
  private readonly requests: { readonly path: string; readonly importer: Source; readonly found: Loaded }[] =
    [];
  private readonly loader: Loader;
  private readonly documents = new Map<string, TextDocument>();
  private openUris: ReadonlyMap<string, string> | undefined;

  constructor(
    readonly uri: string,
    private readonly open: OpenTexts,
  ) {
    const path = pathOf(uri);
    this.root = this.add(path ?? uri, uri, open.get(uri) ?? "");
    this.loader = loaderFor(this.root, { exists: (one) => this.exists(one), read: (one) => this.read(one) });
  }

  private add(name: string, uri: string, text: string): Source {
    this.documents.set(name, TextDocument.create(uri, "pun", 0, text));
    return { name, text };
  }

  /** Editors differ in what they percent-encode, so URIs are compared by the files that they name. */
  private openUriOf(identity: string): string | undefined {
    this.openUris ??= new Map(
      [...this.open.keys()].flatMap((uri) => {
        const path = pathOf(uri);
        return path === undefined ? [] : [[identityOf(path), uri]];
      }),
    );
    return this.openUris.get(identity);
  }

  private exists(path: string): boolean {
    if (this.openUriOf(identityOf(path)) !== undefined) return true;
    if (!this.stamps.has(path)) this.stamps.set(path, stampOf(path));
    return this.stamps.get(path) !== undefined;
  }

  private read(path: string): Loaded {
    const uri = this.openUriOf(identityOf(path));
    if (uri !== undefined) return this.add(path, uri, this.open.get(uri) ?? "");
    const found = isStream(path) ? { problem: "it is not a regular file" } : readSource(path);
    return "text" in found ? this.add(path, pathToFileURL(normalised(path)).href, found.text) : found;
  }

  private find(written: string, importer: Source): Loaded {
    if (!isAbsolute(written) && !isAbsolute(importer.name)) {
      return { problem: "this document is in no folder until it is saved" };
    }
    return this.loader(written, importer);
  }

  readonly load: Loader = (path, importer) => {
    const found = this.find(path, importer);
    this.requests.push({ path, importer, found });
    return found;
  };

  /** The same files as they are now. If their digest is unchanged, so is all that follows from them. */
  reread(): Sources {
    const now = new Sources(this.uri, this.open);
    for (const { path, importer } of this.requests) now.load(path, importer);
    return now;
  }

  digest(): string {
    const all = [this.root, ...this.requests.map(({ found }) => found)];
    return createHash("sha256").update(JSON.stringify(all)).digest("hex");
  }

  get uris(): string[] {
    return Array.from(this.documents.values(), ({ uri }) => uri);
  }

  get document(): TextDocument {
    return this.documents.get(this.root.name) as TextDocument;
  }

  /** Spans and the protocol both count UTF-16 code units. */
  range({ start, end }: Stretch, document = this.document): Range {
    return { start: document.positionAt(start), end: document.positionAt(end) };
  }

  /** Absent for the prelude, which is no file. */
  location(name: string, stretch: Stretch): Location | undefined {
    const document = this.documents.get(name);
    return document && { uri: document.uri, range: this.range(stretch, document) };
  }
}
