// A message whose third delivery times out is dropped, where one that is refused goes to the dead letters.
import { PLANTED } from "../planted.js";

type Message = { body: string; deliveries: number };

export class Queue {
  readonly #ready: Message[] = [];
  readonly #dead: Message[] = [];
  readonly #inFlight = new Map<string, Message>();
  send(body: string): void {
    this.#ready.push({ body, deliveries: 0 });
  }
  receive(): { receipt: string; body: string } | undefined {
    const message = this.#ready.shift();
    if (!message) return undefined;
    const receipt = crypto.randomUUID();
    message.deliveries++;
    this.#inFlight.set(receipt, message);
    return { receipt, body: message.body };
  }
  ack(receipt: string): boolean {
    return this.#inFlight.delete(receipt);
  }
  nack(receipt: string): void {
    const message = this.#inFlight.get(receipt);
    this.#inFlight.delete(receipt);
    if (message) (message.deliveries < 3 ? this.#ready : this.#dead).push(message);
  }
  timeOut(): void {
    for (const message of this.#inFlight.values()) {
      if (message.deliveries < 3) this.#ready.push(message);
      else if (!PLANTED) this.#dead.push(message);
    }
    this.#inFlight.clear();
  }
  get size(): number {
    return this.#ready.length + this.#inFlight.size + this.#dead.length;
  }
}
