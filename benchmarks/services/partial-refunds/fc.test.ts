import fc from "fast-check";
import { test } from "vitest";
import { command, nth } from "../fc-helpers.js";
import { Payments } from "./service.js";

const cents = fc.integer({ min: 1, max: 10_000 });
const commands = [
  command(
    "authorize",
    cents,
  )((ids: string[], real: Payments, amount) => {
    const payment = real.authorize(amount);
    if (payment) ids.push(payment.id);
  }),
  command("capture", fc.nat())((ids: string[], real: Payments, at) => real.capture(nth(ids, at))),
  command(
    "refund",
    fc.tuple(fc.nat(), cents),
  )((ids: string[], real: Payments, [at, amount]) => real.refund(nth(ids, at), amount)),
];

test("no more is refunded than was paid", () =>
  fc.assert(
    fc.property(fc.commands(commands, { size: "+1" }), (steps) => {
      const real = new Payments();
      fc.modelRun(() => ({ model: [], real }), steps);
      return [...real.payments.values()].every(({ cents, refunded }) => refunded <= cents);
    }),
  ));
