import { existsSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { decode, type Source } from "@pun-lang/syntax";
import type { Loader } from "@pun-lang/types";
import { causeOf, identityOf, readBytes } from "../files.js";

export function readSource(name: string): ReturnType<Loader> {
  try {
    const decoded = decode(readBytes(name));
    return "text" in decoded ? { name, text: decoded.text } : decoded;
  } catch (error) {
    return { problem: causeOf(error) };
  }
}

/** Imports from the disk. `looked` gets each path that is tried, whether or not there is a file. */
export function diskLoader(root: Source, looked: Set<string>): Loader {
  const byIdentity = new Map<string, ReturnType<Loader>>([[identityOf(root.name), root]]);
  return (path, importer) => {
    // Editors and file systems disagree on how to store an accent, so both ways are tried.
    const names = [path, path.normalize("NFC"), path.normalize("NFD")].map((one) =>
      isAbsolute(one) ? one : join(dirname(importer.name), one),
    );
    const name = names.find((one) => existsSync(one)) ?? names[0];
    const found = byIdentity.get(identityOf(name)) ?? readSource(name);
    byIdentity.set(identityOf(name), found);
    looked.add(name);
    return found;
  };
}
