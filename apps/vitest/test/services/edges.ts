import { apply, type Call, type Format, type Int, property } from "pun-lang/test";
import { expect, test } from "vitest";
import { FileSystem, type Handle } from "./files.ts";

type SeatId = string & { readonly brand: "SeatId" };

class HTTPDesk {
  held = 0;
  #seats = new Set<string>();
  #visits = 0;
  async hold(): Promise<{ "seat-id": SeatId }> {
    const id = crypto.randomUUID() as SeatId;
    this.#seats.add(id);
    this.held++;
    return { "seat-id": id };
  }
  async release(seat: SeatId): Promise<void> {
    if (this.#seats.has(seat)) this.held--;
  }
  visit(): number {
    return ++this.#visits * 100.5;
  }
  month(month: Int<1, 12>): void {
    expect(Number.isInteger(month) && month <= 12).toBe(true);
  }
}

property("remembered", async (calls: Call<HTTPDesk>[]) => {
  const desk = new HTTPDesk();
  for (const call of calls) await apply(desk, call);
  return desk.held >= 0;
});

property("results keep their types", async (calls: Call<HTTPDesk>[]) => {
  const desk = new HTTPDesk();
  for (const call of calls)
    if (call.method === "visit") expect(apply(desk, call) satisfies number).toBeTypeOf("number");
    else if (call.method === "hold") expect((await apply(desk, call))["seat-id"]).toHaveLength(36);
    else await apply(desk, call);
});

property(
  "args are what the method is given",
  (calls: Call<{ open(): number; use(id: number): number[] }>[]) => {
    const target = { open: Math.random, use: (id: number) => [id] };
    for (const call of calls) {
      const before = call.args;
      const result = apply(target, call);
      if (call.method === "use")
        expect([before, call.args, apply(target, call)]).toEqual([result, result, result]);
    }
  },
);

property(
  "an example",
  (calls: Call<HTTPDesk>[]) => calls.every((call) => apply(new HTTPDesk(), call) !== 100.5),
  {
    examples: [
      [
        [
          { method: "release", args: ["a" as SeatId] },
          { method: "visit", args: [] },
        ],
      ],
    ],
  },
);

property("without apply", (calls: Call<HTTPDesk>[]) => {
  for (const call of calls)
    expect(Object.getOwnPropertyDescriptor(call, "args")?.value).toBeInstanceOf(Array);
  return calls.filter(({ method }) => method === "visit").length < 2;
});

property("a handle without apply", (calls: Call<FileSystem>[]) => calls.length >= 0);

property(
  "a handle elsewhere",
  (calls: Call<FileSystem>[], deep: Handle[][][][][][]) => calls.length + deep.length >= 0,
);

property("a handle that nothing returns", (calls: Call<Pick<FileSystem, "close">>[]) => calls.length >= 0);

property("always skipped", (calls: Call<Pick<FileSystem, "duplicate" | "lock">>[]) => {
  for (const call of calls)
    expect(apply(new FileSystem(true), call) === undefined).toBe(call.method === "duplicate");
});

test("outside", () => apply([1], { method: "pop", args: [] }));

class Tickets {
  private readonly issued = new Set<string>();
  issue(): Format<"uuid"> {
    const id = crypto.randomUUID();
    this.issued.add(id);
    return id;
  }
  use(id: Format<"uuid">): void {
    if (this.issued.has(id)) throw new Error("used");
  }
}

property("a result of a narrower type", (calls: Call<Tickets>[]) => {
  const tickets = new Tickets();
  for (const call of calls) apply(tickets, call);
});
