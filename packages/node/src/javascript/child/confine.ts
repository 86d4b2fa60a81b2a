// Keeps the code under test from printing and from ending this process.
import { escaped } from "./tests.js";

/** Thrown by `process.exit`. */
export class Exit extends Error {}

let prints = false;

/** Ends the process, with those that the code started. */
export function end(): never {
  process.kill(-process.pid, "SIGKILL");
  throw new Error("The process did not end");
}

export function confine(): void {
  for (const stream of [process.stdout, process.stderr]) {
    const write = stream.write.bind(stream) as (...args: unknown[]) => boolean;
    stream.write = (...args: unknown[]): boolean => {
      if (prints) return write(...args);
      const done = args.at(-1);
      if (typeof done === "function") process.nextTick(done);
      return true;
    };
  }
  process.exit = (code): never => {
    const exit = new Exit(`process.exit(${code ?? ""})`);
    // It counts even if the code catches it.
    escaped(exit);
    throw exit;
  };
}

export function allowPrinting(mayPrint: boolean): void {
  prints = mayPrint;
}
