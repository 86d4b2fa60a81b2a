// What has been asked of the file system. While each question still gets the same reply, so would TypeScript.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { isInPackage } from "./paths.js";

export const hash = (content: string | Buffer): string =>
  createHash("sha256").update(content).digest("base64url");

const REPLIES = {
  kind(path: string): string {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats === undefined ? "" : stats.isDirectory() ? "folder" : "file";
  },
  content(path: string): string {
    if (!isInPackage(path)) return hash(readFileSync(path));
    // Packages are large. No tool can set the time of a change, as one can that of a modification.
    const { size, ctimeMs, ino } = statSync(path);
    return `${size} ${ctimeMs} ${ino}`;
  },
  listing(path: string): string {
    const names = readdirSync(path, { withFileTypes: true }).map((one) =>
      one.isFile() ? one.name : `${one.name}/`,
    );
    // A log or a snapshot that appears beside the sources is nothing to TypeScript.
    return hash(
      names
        .filter((name) => /(?:\/|\.[cm]?[jt]sx?|\.json)$/.test(name))
        .sort()
        .join("\n"),
    );
  },
  target: (path: string): string => realpathSync.native(path),
};

export type Aspect = keyof typeof REPLIES;

export type Observation = readonly [aspect: Aspect, path: string, reply: string];

/** Each question is put to the file system once, and the reply is kept. */
export class Observations {
  private readonly known = new Map<string, Observation>();

  get all(): Observation[] {
    return [...this.known.values()];
  }

  observe(aspect: Aspect, path: string): string {
    const key = `${aspect} ${path}`;
    const known = this.known.get(key);
    if (known !== undefined) return known[2];
    let reply = "";
    try {
      reply = REPLIES[aspect](path);
    } catch {
      // What cannot be read is as good as absent.
    }
    this.known.set(key, [aspect, path, reply]);
    return reply;
  }
}
