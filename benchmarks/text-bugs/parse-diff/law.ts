import { isDeepStrictEqual } from "node:util";
import { parsePatch } from "diff";
import parseDiff from "parse-diff";

const HUNK_HEADER = /^@@ -\d+(,\d+)? \+\d+(,\d+)? @@/;

const isChange = (line: string): boolean => /^[-+]/.test(line);

// Two parsers see the same added and deleted lines in a patch.
export function law(text: string): boolean {
  if (text.split("\n").some((line) => line.startsWith("@@") && !HUNK_HEADER.test(line)))
    return true;
  let files;
  try {
    files = parsePatch(text);
  } catch {
    return true;
  }
  if (files.some((file) => !file.oldFileName || !file.newFileName || file.hunks.length === 0))
    return true;
  const expected = files.flatMap((file) => file.hunks).flatMap((hunk) => hunk.lines);
  const lines = parseDiff(text)
    .flatMap((file) => file.chunks)
    .flatMap((chunk) => chunk.changes.map((change) => change.content));
  return isDeepStrictEqual(lines.filter(isChange), expected.filter(isChange));
}
