#!/usr/bin/env node
import { enableCompileCache, UsageError, WorkerLost } from "@pun-lang/node";
import { CommanderError } from "commander";
import { run } from "./arguments.js";
import { complain, EXIT } from "./terminal.js";

for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    // Whoever closed the pipe has read all that they want.
    if (error.code === "EPIPE") process.exit();
    if (stream === process.stdout) complain(`Cannot write the output: ${error.message}`);
    process.exit(EXIT.badInput);
  });
}

enableCompileCache();

run(process.argv.slice(2)).catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.badInput;
    return;
  }
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof UsageError) complain(message);
  else if (error instanceof WorkerLost) complain(`The command could not finish: ${message}`);
  else complain(`pun stopped on a fault of its own: ${message}`);
  process.exitCode = EXIT.badInput;
});
