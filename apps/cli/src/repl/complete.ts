import { readdirSync } from "node:fs";
import { maskLiterals } from "@pun-lang/node";
import { COMMANDS } from "./interpret.js";
import type { Session } from "./session.js";

function pathsLike(start: string): string[] {
  const folder = start.slice(0, start.lastIndexOf("/") + 1);
  try {
    return readdirSync(folder || ".", { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory()
        ? [`${folder}${entry.name}/`]
        : entry.name.endsWith(".pun")
          ? [folder + entry.name]
          : [],
    );
  } catch {
    return [];
  }
}

/** What can follow the start of a term or a declaration. */
function namesAfter(start: string, { names, labels }: Session): readonly string[] {
  const masked = maskLiterals(`${start} `);
  if (masked.endsWith('"')) return [];
  if (/[^\s.]\. $/.test(masked)) return labels;
  const open: string[] = [];
  for (const [bracket] of masked.matchAll(/[()[\]{}]/g)) {
    if ("([{".includes(bracket)) open.push(bracket);
    else open.pop();
  }
  return open.at(-1) === "{" && /[{,]\s*$/.test(masked) ? labels : names;
}

/** The words that could finish the line, and the part of it that they replace. */
export function complete(line: string, session: Session): [string[], string] {
  const path = /^:l\w*\s+(.*)/.exec(line)?.[1];
  const word = path ?? /^:\w*$|[\p{L}_][\p{L}\p{M}\d_'-]*$/u.exec(line)?.[0] ?? "";
  const properties = /^:c\w*\s/.test(line) ? session.properties.map(({ name }) => name) : undefined;
  const choices =
    path !== undefined
      ? pathsLike(path)
      : word.startsWith(":")
        ? COMMANDS
        : (properties ?? namesAfter(line.slice(0, line.length - word.length), session));
  return [choices.filter((choice) => choice.startsWith(word)).sort(), word];
}
