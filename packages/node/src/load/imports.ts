import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, sep } from "node:path";
import { decode, type Source } from "@pun-lang/syntax";
import type { Loader } from "@pun-lang/types";
import { causeOf } from "../files/cause.js";
import { followed, identityOf, normalised } from "../files/paths.js";
import { readBytes } from "../files/read.js";

type Found = ReturnType<Loader>;

export function readSource(name: string): Found {
  try {
    const decoded = decode(readBytes(name));
    return "text" in decoded ? { name, text: decoded.text } : decoded;
  } catch (error) {
    return { problem: causeOf(error) };
  }
}

/** Where imports come from: the disk, or an editor's view of it. */
export interface Files {
  /** Hears of every path at which a file would make a difference. */
  exists(path: string): boolean;
  read(path: string): Found;
  /** Hears of an import that can mean two files. */
  warn?(importer: Source, message: string): void;
}

/** `looked` gets each path that is tried, whether or not there is a file. */
export function disk(looked: Set<string>): Files {
  return {
    exists(path) {
      looked.add(path);
      return existsSync(path);
    },
    read: readSource,
  };
}

/**
 * The places that an import can mean. They differ only if a link is on the way. A file beside the link comes
 * before one in the importer's real folder, because programs rely on finding it.
 */
function placesOf(path: string, importer: string): string[] {
  if (isAbsolute(path)) return [path];
  const folder = dirname(importer);
  const real = normalised(dirname(followed(importer)) + sep + path);
  return [...new Set([join(normalised(folder), path), real, join(folder, path)])];
}

/** Reads each file once, however many paths lead to it. */
export function loaderFor(root: Source, files: Files): Loader {
  const byIdentity = new Map<string, Found>([[identityOf(root.name), root]]);
  return (path, importer) => {
    // Editors and file systems disagree on how to store an accent, so both ways are tried.
    const spellings = [...new Set([path, path.normalize("NFC"), path.normalize("NFD")])];
    const places = spellings.map((spelling) => placesOf(spelling, importer.name));
    const existing = places[0].flatMap(
      (_, at) => places.map((spelt) => spelt[at]).find((one) => one !== undefined && files.exists(one)) ?? [],
    );
    const name = existing[0] ?? places[0][0];
    const identity = identityOf(name);
    const other = existing.find((one) => identityOf(one) !== identity);
    if (other !== undefined)
      files.warn?.(
        importer,
        `Because of a symbolic link, "${path}" in ${importer.name} can mean ${name} or ${other}. The first is imported.`,
      );
    const found = byIdentity.get(identity) ?? files.read(name);
    byIdentity.set(identity, found);
    return found;
  };
}
