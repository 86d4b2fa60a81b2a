// A bundle of its own, since it holds TypeScript's client, which most runs do not need.
import { join } from "node:path";
import { readEntry, writeEntry } from "@pun-lang/node";
import { type Storage, TypeReader } from "@pun-lang/typescript/checker";

declare const VERSION: string;

const storageIn = (folder: string): Storage => ({
  read: (name) => readEntry(join(folder, name))?.toString(),
  write: (name, text) => writeEntry(join(folder, name), Buffer.from(text)),
});

export const newTypeReader = (folder: string | undefined): TypeReader =>
  new TypeReader(
    folder === undefined ? {} : { cache: { storage: storageIn(join(folder, "types")), version: VERSION } },
  );
