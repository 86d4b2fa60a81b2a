import { basename, join, relative, sep } from "node:path";
import type { Snapshot } from "../load/snapshot.js";

/** A property to check. */
export interface Target {
  readonly file: string;
  readonly name: string;
  readonly snapshot: Snapshot;
  /** To try before any other, as the source of its arguments. */
  readonly input?: readonly string[] | undefined;
}

export type Named = Pick<Target, "file" | "name">;

/** The same on every machine that has the project. `file` must be normalised. */
export const portablePath = (root: string, file: string): string =>
  relative(root, file).split(sep).join("/").normalize("NFC");

/** 52 bits of FNV-1a, in hexadecimal. It is part of the store's file names, so it must not change. */
export function digest(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of Buffer.from(text)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return BigInt.asUintN(52, hash ^ (hash >> 32n))
    .toString(16)
    .padStart(13, "0");
}

/** Readable, safe as a file name anywhere, and different for texts that differ only in case. */
const slug = (shown: string, key: string): string =>
  `${shown.replace(/[^\w-]/g, "_").slice(0, 40)}-${digest(key)}`;

/** A store keeps what it has of a property in this folder of its own. `path` is the file's portable path. */
export const folderOf = (path: string, property: string): string =>
  join(slug(basename(path, ".pun"), path), slug(property, property));
