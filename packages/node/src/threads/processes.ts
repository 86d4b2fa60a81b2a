// A thread that is waiting for a process cannot be ended, so the main thread must be able to end the process.
import { BroadcastChannel, getEnvironmentData, setEnvironmentData, threadId } from "node:worker_threads";

/** Under this key, a thread inherits the name of the channel on which the thread that started it listens. */
const CHANNEL = "pun: processes";

interface News {
  readonly pid: number;
  readonly runs: boolean;
}

function tell(news: News): void {
  const channel = new BroadcastChannel(String(getEnvironmentData(CHANNEL)));
  channel.postMessage(news);
  channel.close();
}

export const noteStarted = (pid: number): void => tell({ pid, runs: true });
export const noteEnded = (pid: number): void => tell({ pid, runs: false });

/** Ends a process that leads a group, with all that it started. */
export function endGroup(pid: number): void {
  try {
    process.kill(-pid, "SIGKILL");
  } catch {
    // It has gone already.
  }
}

/**
 * Follows the processes of the threads that this one starts from now on, and of no others, since vitest may check
 * several files in one process. Gives a function that ends them.
 */
export function followProcesses(): () => void {
  const running = new Set<number>();
  const name = `${CHANNEL} of ${threadId}`;
  setEnvironmentData(CHANNEL, name);
  const channel = new BroadcastChannel(name);
  channel.onmessage = (event): void => {
    const { pid, runs } = (event as { readonly data: News }).data;
    if (runs) running.add(pid);
    else running.delete(pid);
  };
  channel.unref();
  return () => {
    channel.close();
    running.forEach(endGroup);
    running.clear();
  };
}
