import fc from "fast-check";
import { expect, test } from "vitest";
import { command, nth } from "../fc-helpers.js";
import { LEASE_MS, Locks } from "./service.js";

type Model = { tokens: string[]; held: { name: string; token: string; until: number }[] };

const commands = [
  command(
    "acquire",
    fc.constantFrom("a", "b"),
  )((model: Model, real: Locks, name) => {
    const lease = real.acquire(name);
    if (!lease) return;
    expect(model.held.filter((other) => other.name === name && other.until > real.now)).toEqual([]);
    model.tokens.push(lease.token);
    model.held.push(lease);
  }),
  command(
    "release",
    fc.nat(),
  )((model: Model, real: Locks, at) => {
    real.release(nth(model.tokens, at));
    model.held = model.held.filter(({ token }) => token !== nth(model.tokens, at));
  }),
  command("advance", fc.nat(2 * LEASE_MS))((_: Model, real: Locks, ms) => real.advance(ms)),
];

test("a lock has one holder", () =>
  fc.assert(
    fc.property(fc.commands(commands, { size: "+1" }), (steps) =>
      fc.modelRun(() => ({ model: { tokens: [], held: [] }, real: new Locks() }), steps),
    ),
  ));
