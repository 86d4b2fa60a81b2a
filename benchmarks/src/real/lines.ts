// How much a contender's user has to write.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Blank lines, comments, and the import that joins two halves of what would be one test file. */
const UNCOUNTED = /^\s*(\/\/.*)?$|^import .* from "\.\/holds\.mjs";$/;

/** A file that is not there, such as an adapter that a spec does without, has no lines. */
export const linesWritten = (folder: string, files: readonly string[]): number =>
  files
    .map((file) => join(folder, file))
    .filter((file) => existsSync(file))
    .flatMap((file) => readFileSync(file, "utf8").split(/\r?\n/))
    .filter((line) => !UNCOUNTED.test(line)).length;
