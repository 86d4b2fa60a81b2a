// Keeps the code under test from printing, from ending this process, and from leaving a call without an answer.

/** Thrown by `process.exit`. */
class Exit extends Error {}

/** Stands for the result of a promise that can never settle. */
export class Unsettled extends Error {}

let exit: Exit | undefined;
let prints = false;
let abandon: ((error: unknown) => void) | undefined;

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
    exit ??= new Exit(`process.exit(${code ?? ""})`);
    abandon?.(exit);
    throw exit;
  };
  // An error in a timer or an unhandled rejection belongs to the call that is being waited for, if there is one.
  process.on("uncaughtException", (error) => abandon?.(error));
  process.on("unhandledRejection", (error) => abandon?.(error));
  // Node says this again only if the event loop has had something to do since.
  process.on("beforeExit", () => abandon && setImmediate(abandon, new Unsettled()));
}

/** Before a call. */
export function prepare(mayPrint: boolean): void {
  [exit, prints] = [undefined, mayPrint];
}

/** Set if the call tried to end the process, even if it caught what that threw. */
export const exited = (): Exit | undefined => exit;

export async function settled<T>(promise: PromiseLike<T>): Promise<T> {
  try {
    return await new Promise<T>((resolve, reject) => {
      abandon = reject;
      promise.then(resolve, reject);
    });
  } finally {
    abandon = undefined;
  }
}
