import { accessSync, constants } from "node:fs";
import { causeOf, findSources, writeSafely } from "@pun-lang/node";
import { withEscapes } from "@pun-lang/syntax/internal";
import { onInterruption } from "../interruption.js";
import { showMessages } from "../messages.js";
import { complain, EXIT, say, tell } from "../terminal.js";
import { withWorkers } from "../workers.js";

export function fmtCommand(paths: readonly string[], { check = false }: { check?: boolean }): Promise<void> {
  // A handler runs between writes, whereas the default would end the process in the middle of one.
  onInterruption((status) => process.exit(status));
  return withWorkers(1, {}, async (workers) => {
    const { files, problems } = findSources(paths);
    problems.forEach(complain);
    if (files.length === 0) tell("Found no .pun file.");
    let [broken, unformatted] = [problems.length > 0, false];
    for (const file of files) {
      const { text, messages } = await workers.run("formatFile", file);
      showMessages(messages);
      broken ||= messages.length > 0;
      if (text === undefined) continue;
      unformatted = true;
      try {
        if (!check) {
          // Renaming over a read-only file would succeed, against its owner's wish.
          accessSync(file, constants.W_OK);
          writeSafely(file, text);
        }
        say(`${check ? "not formatted" : "formatted"}: ${withEscapes(file)}`);
      } catch (error) {
        complain(`Cannot write ${file}: ${causeOf(error)}`);
        broken = true;
      }
    }
    process.exitCode = broken ? EXIT.badInput : check && unformatted ? EXIT.failed : EXIT.ok;
  });
}
