// A thread that is waiting for a process cannot be ended, so the main thread must be able to end the process.
import { setTimeout as sleep } from "node:timers/promises";
import {
  BroadcastChannel,
  getEnvironmentData,
  type MessagePort,
  receiveMessageOnPort,
  setEnvironmentData,
  threadId,
} from "node:worker_threads";

/** Under this key, a thread inherits the name of the channel on which the thread that started it listens. */
const CHANNEL = "pun: processes";

/** A process that has been killed is gone long before this. */
const MOST_WAIT_MS = 2000;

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
 * several files in one process.
 */
export class Processes {
  private readonly running = new Set<number>();
  private readonly channel: BroadcastChannel;
  private isClosed = false;

  constructor() {
    const name = `${CHANNEL} of ${threadId}`;
    setEnvironmentData(CHANNEL, name);
    this.channel = new BroadcastChannel(name);
    this.channel.onmessage = (event): void => this.hear((event as { readonly data: News }).data);
    this.channel.unref();
  }

  private hear({ pid, runs }: News): void {
    if (runs) this.running.add(pid);
    else this.running.delete(pid);
  }

  private kill(): void {
    const next = (): { message: News } | undefined =>
      receiveMessageOnPort(this.channel as unknown as MessagePort);
    for (let news = !this.isClosed && next(); news; news = next()) this.hear(news.message);
    this.running.forEach(endGroup);
  }

  /** Ends them, and lets their threads collect them, which adds their time to ours. The threads must be idle. */
  async collect(): Promise<void> {
    this.kill();
    for (let waited = 0; this.running.size > 0 && waited < MOST_WAIT_MS; waited++) await sleep(1);
  }

  close(): void {
    this.kill();
    this.running.clear();
    this.isClosed = true;
    this.channel.close();
  }
}
