// A batch that fails goes back behind the events that wait, which shows only if more than one batch is waiting.
import { PLANTED } from "../planted.js";

const BATCH = 25;

export class Broker {
  /** Each event once, in the order in which it first came. */
  readonly received = new Set<number>();
  async publish(batch: readonly number[]): Promise<void> {
    for (const event of batch) this.received.add(event);
  }
}

export async function drain(events: readonly number[], broker: Broker): Promise<void> {
  const waiting = [...events];
  while (waiting.length > 0) {
    const batch = waiting.splice(0, BATCH);
    await broker.publish(batch).catch(() => (PLANTED ? waiting.push(...batch) : waiting.unshift(...batch)));
  }
}
