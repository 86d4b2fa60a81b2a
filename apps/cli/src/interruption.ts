import { EXIT } from "./terminal.js";

/** Hears Ctrl-C, and SIGTERM, which is how CI ends a job. It is given the status to exit with. */
export function onInterruption(handle: (status: number) => void): void {
  process.on("SIGINT", () => handle(EXIT.interrupted));
  process.on("SIGTERM", () => handle(EXIT.terminated));
}
