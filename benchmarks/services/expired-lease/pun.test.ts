import { apply, type Call, property } from "@pun-lang/cli/test";
import { expect } from "vitest";
import { Locks } from "./service.js";

property("a lock has one holder", (calls: Call<Locks>[]) => {
  const locks = new Locks();
  let held: { name: string; token: string; until: number }[] = [];
  for (const call of calls) {
    const lease = apply(locks, call);
    if (lease) held.push(lease);
    held = held.filter(
      ({ token, until }) => until > locks.now && !(call.method === "release" && call.args[0] === token),
    );
    expect(new Set(held.map(({ name }) => name)).size).toBe(held.length);
  }
});
