// A bundle of its own, since it holds TypeScript's client, which most runs do not need.
import { join } from "node:path";
import { TypeReader } from "@pun-lang/typescript/checker";

declare const VERSION: string;

export const newTypeReader = (folder: string | undefined): TypeReader =>
  new TypeReader(folder === undefined ? {} : { cache: { folder: join(folder, "types"), version: VERSION } });
