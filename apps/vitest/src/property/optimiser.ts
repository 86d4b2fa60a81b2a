// V8 optimises a function after a few thousand calls. Most properties end soon after, so that costs more than it saves.
import { setFlagsFromString } from "node:v8";
import { isMainThread } from "node:worker_threads";

/**
 * For the V8 of Node 20 and 22: the flag that sets how long it waits, and its default. That of Node 24 has a cheaper
 * compiler for such functions, and refuses cached bytecode for good once a flag has been set.
 */
const THRESHOLDS: Readonly<Record<string, readonly [flag: string, usual: number] | undefined>> = {
  "11.3": ["interrupt-budget", 67_584],
  "12.4": ["invocation-count-for-turbofan", 3000],
};

const FACTOR = 10;

/** Gives the function that ends it. Flags hold for a whole process, so a thread leaves them for other files' tests. */
export function delayOptimising(): () => void {
  const threshold = THRESHOLDS[process.versions.v8.split(".", 2).join(".")];
  if (!threshold || !isMainThread) return () => {};
  const [flag, usual] = threshold;
  if (process.execArgv.some((given) => given.replaceAll("_", "-").startsWith(`--${flag}`))) return () => {};
  setFlagsFromString(`--${flag}=${FACTOR * usual}`);
  return () => setFlagsFromString(`--${flag}=${usual}`);
}
