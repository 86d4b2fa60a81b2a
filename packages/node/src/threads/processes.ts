// A thread that is waiting for a process cannot be ended, so the main thread must be able to end the process.
import { BroadcastChannel } from "node:worker_threads";

const NAME = "pun: processes";

interface News {
  readonly pid: number;
  readonly runs: boolean;
}

function tell(news: News): void {
  const channel = new BroadcastChannel(NAME);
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

/** Follows the processes that other threads start. Gives a function that ends them. */
export function followProcesses(): () => void {
  const running = new Set<number>();
  const channel = new BroadcastChannel(NAME);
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
