import { readdirSync } from "node:fs";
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

/** The words that could finish the line, and the part of it that they replace. */
export function complete(line: string, session: Session): [string[], string] {
  const path = /^:l\w*\s+(.*)/.exec(line)?.[1];
  const word = path ?? /^:\w*$|[\p{L}\d_'-]*$/u.exec(line)?.[0] ?? "";
  const properties = /^:c\w*\s/.test(line) ? session.properties.map(({ name }) => name) : undefined;
  const choices =
    path !== undefined ? pathsLike(path) : word.startsWith(":") ? COMMANDS : (properties ?? session.names);
  return [choices.filter((choice) => choice.startsWith(word)).sort(), word];
}
