import fc from "fast-check";
import { test } from "vitest";
import { command, nth } from "../fc-helpers.js";
import { Queue } from "./service.js";

type Model = { receipts: string[]; kept: number };

const commands = [
  command(
    "send",
    fc.string(),
  )((model: Model, real: Queue, body) => {
    real.send(body);
    model.kept++;
  }),
  command(
    "receive",
    fc.constant(null),
  )((model: Model, real: Queue) => {
    const delivery = real.receive();
    if (delivery) model.receipts.push(delivery.receipt);
  }),
  command(
    "ack",
    fc.nat(),
  )((model: Model, real: Queue, at) => {
    if (real.ack(nth(model.receipts, at))) model.kept--;
  }),
  command("nack", fc.nat())((model: Model, real: Queue, at) => real.nack(nth(model.receipts, at))),
  command("timeOut", fc.constant(null))((_: Model, real: Queue) => real.timeOut()),
];

test("a message is kept until it is acknowledged", () =>
  fc.assert(
    fc.property(fc.commands(commands, { size: "+1" }), (steps) => {
      const state = { model: { receipts: [], kept: 0 }, real: new Queue() };
      fc.modelRun(() => state, steps);
      return state.real.size === state.model.kept;
    }),
  ));
