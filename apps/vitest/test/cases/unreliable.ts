import { apply, type Call, property, unreliable } from "pun-lang/test";

class Ledger {
  #charges = new Set<string>();
  get hasRepeats() {
    return new Set([...this.#charges].map((key) => key.split(":")[0])).size < this.#charges.size;
  }
  async audit() {}
  async charge(key: string) {
    this.#charges.add(key);
  }
}

class Shop {
  #orders = new Map<string, { isPaid: boolean }>();
  #attempts = 0;
  constructor(
    private readonly ledger: Ledger,
    private readonly isMended: boolean,
  ) {}
  async browse() {
    for (let page = 0; page < 3; page++) await this.ledger.audit();
  }
  async place() {
    await this.ledger.audit();
    const id = `order-${this.#orders.size}`;
    this.#orders.set(id, { isPaid: false });
    return { id };
  }
  async pay(id: string) {
    const order = this.#orders.get(id);
    if (!order || order.isPaid) return;
    await this.ledger.charge(this.isMended ? id : `${id}:${this.#attempts++}`);
    order.isPaid = true;
  }
}

async function chargesOnce(calls: Call<Shop>[], isMended: boolean) {
  const ledger = unreliable(new Ledger());
  const shop = new Shop(ledger, isMended);
  for (const call of calls) await apply(shop, call).catch(() => {});
  return !ledger.hasRepeats;
}

property("a second payment charges once", (calls: Call<Shop>[]) => chargesOnce(calls, false));

property("a second payment charges once, with one key", (calls: Call<Shop>[]) => chargesOnce(calls, true));

class Counter {
  constructor(private readonly store: { read(): Promise<number>; write(value: number): Promise<void> }) {}
  async look() {
    await this.store.read();
  }
  async add() {
    await this.store.write((await this.store.read()) + 1);
  }
}

property("calls that overlap never lower the count", async (calls: Call<Counter>[]) => {
  let [count, hasFallen] = [0, false];
  const write = async (value: number) => {
    hasFallen ||= value < count;
    count = value;
  };
  const counter = new Counter(unreliable({ read: async () => count, write }, { fails: false }));
  await Promise.all(calls.map((call) => apply(counter, call)));
  return !hasFallen;
});
