import fc from "fast-check";
import { test } from "vitest";
import { command, nth } from "../fc-helpers.js";
import { Accounts } from "./service.js";

const commands = [
  command(
    "register",
    fc.constantFrom("a@x.test", "b@x.test", "c@x.test"),
  )((ids: string[], real: Accounts, email) => {
    const account = real.register(email);
    if (account) ids.push(account.id);
  }),
  command("remove", fc.nat())((ids: string[], real: Accounts, at) => real.remove(nth(ids, at))),
  command("restore", fc.nat())((ids: string[], real: Accounts, at) => real.restore(nth(ids, at))),
];

test("no two accounts share an address", () =>
  fc.assert(
    fc.property(fc.commands(commands, { size: "+1" }), (steps) => {
      const real = new Accounts();
      fc.modelRun(() => ({ model: [], real }), steps);
      return new Set(real.emails()).size === real.emails().length;
    }),
  ));
